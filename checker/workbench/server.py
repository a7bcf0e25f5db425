"""The routes, and what keeps every other page and machine away from them."""

import secrets
from typing import Any

import flask
from pydantic import ValidationError
from werkzeug.exceptions import HTTPException

from checker.book.fonts import standard_faces
from checker.reading.problems import InputError, as_input_error, file_error
from checker.resources import TEMPLATES
from checker.wording import Language, say
from checker.workbench import view
from checker.workbench.bench import MOST_BYTES, Asked, Bench, too_much_at_once, upload_too_large
from checker.workbench.folder import ChangedElsewhere

__all__ = ["HOST", "MOST_BYTES", "application"]

HOST = "127.0.0.1"

_FILE_TASKS = ("start", "new", "open", "save")
_TASKS = (*_FILE_TASKS, "edit", "run", "explain", "size", "book", "tables", "form", "archive", "progress")
_SCRIPTS = sorted(path.name for path in (TEMPLATES / "workbench").glob("*.js"))
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "font-src 'self'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def application(bench: Bench, token: str) -> flask.Flask:
    """Every address starts with the token, so no cookie is needed: one would go to every port of this machine."""
    app = flask.Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]
    routes = flask.Blueprint("page", __name__, url_prefix=f"/{token}")

    @app.before_request
    def guard() -> None:
        request = flask.request
        hosts = [f"{name}:{request.environ['SERVER_PORT']}" for name in (HOST, "localhost")]
        host, origin = request.headers.get("Host"), request.headers.get("Origin")
        given = request.path.split("/")[1].encode(errors="replace")
        if (
            host not in hosts
            or origin not in (None, f"http://{host}")
            or not secrets.compare_digest(given, token.encode())
        ):
            flask.abort(403)

    @app.after_request
    def sealed(response: flask.Response) -> flask.Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(Exception)
    def refused(error: Exception) -> tuple[Any, int]:
        language: Language = "en" if flask.request.args.get("lang") == "en" else "ja"
        status = 409 if isinstance(error, ChangedElsewhere) else 422 if isinstance(error, InputError) else 500
        if isinstance(error, HTTPException | ValidationError):
            status = getattr(error, "code", None) or 400
            if status != 413:
                return flask.Response(say("workbench.forbidden").both("\n"), mimetype="text/plain"), status
            is_upload = flask.request.endpoint == "page.review"
            error = file_error("", upload_too_large() if is_upload else too_much_at_once())
        return {"problems": view.problems_json(as_input_error(error).problems, language)}, status

    @routes.get("/")
    def index() -> str:
        return view.template("index.html", "ja").render()

    @routes.get("/style.css")
    def style() -> flask.Response:
        return flask.Response(view.template("style.css", "ja").render(faces=standard_faces()), mimetype="text/css")

    @routes.get(f"/<any({', '.join(map(repr, _SCRIPTS))}):name>")
    def script(name: str) -> flask.Response:
        return flask.Response((TEMPLATES / "workbench" / name).read_bytes(), mimetype="text/javascript")

    @routes.get(f"/font/<int(max={len(standard_faces()) - 1}):index>")
    def font(index: int) -> flask.Response:
        return flask.Response(standard_faces()[index].data, mimetype="font/ttf")

    @routes.get("/download/<key>")
    def download(key: str) -> flask.Response:
        return flask.send_file(bench.folder.within(bench.made.get(key) or flask.abort(404)), as_attachment=True)

    @routes.post(f"/<any({', '.join(map(repr, _TASKS))}):name>")
    def task(name: str) -> Any:
        return getattr(bench, name)(Asked.model_validate(flask.request.get_json()))

    @routes.post("/review")
    def review() -> Any:
        return bench.review(
            Asked.model_validate_json(flask.request.form["asked"]), flask.request.files["figures"].read()
        )

    app.register_blueprint(routes)
    return app
