"""`serve`."""

import contextlib
import logging
import secrets
import sys
import webbrowser
from pathlib import Path

from waitress.server import create_server

from checker.cli.terminal import complain, show
from checker.reading.problems import file_error
from checker.wording import say
from checker.workbench.bench import Bench
from checker.workbench.folder import Folder
from checker.workbench.server import HOST, MOST_BYTES, application


def serve(file: Path | None, port: int, *, browser: bool) -> int:
    folder, token = Folder(Path.cwd()), secrets.token_urlsafe(24)
    first = folder.name(folder.within(file.absolute())) if file else ""
    if first:
        folder.opened(first)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        app = application(Bench(folder, first), token)
        # Up to twice the cap is still read, so that the page can say why it is refused.
        server = create_server(app, host=HOST, port=port, threads=6, max_request_body_size=2 * MOST_BYTES)
    except OSError as error:
        raise file_error("--port", say("workbench.port", port=port, cause=error.strerror)) from None
    address = f"http://{HOST}:{getattr(server, 'effective_port', port)}/{token}/"
    show(address)
    sys.stdout.flush()
    complain(say("workbench.running").both("\n"))
    if browser:
        webbrowser.open(address)
    with contextlib.suppress(KeyboardInterrupt):
        server.run()
    return 0
