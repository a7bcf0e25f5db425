"""Workers end with their command. Every test here starts real processes."""

import contextlib
import multiprocessing
import os
import signal
import subprocess
import sys
import time

import pytest

from checker import workers
from checker.reading.files import read_file
from checker.reading.problems import InputError
from tests.support import ONE_TENDON, ROOT, save

PATIENCE = 60  # seconds
# The command, in which each file's run says that it has begun, and then calculates without end.
ENDLESS = """
import multiprocessing, os, pathlib, signal, sys
import checker.cli, checker.cli.running, checker.workers

def endless(file, **options):
    file.with_suffix(".begun").touch()
    while True:
        pass

if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background starts with it ignored
    multiprocessing.set_start_method(sys.argv.pop(1))
    checker.workers.cores = lambda: 2
    checker.cli.running._check_one = endless
    checker.cli.main()
"""
ENDINGS = {
    "terminated": lambda command: command.terminate(),
    "killed": lambda command: command.kill(),
    "interrupted": lambda command: command.send_signal(signal.SIGINT),
    "ctrl-c": lambda command: os.killpg(command.pid, signal.SIGINT),  # a terminal sends it to every process
}


@contextlib.contextmanager
def started(*arguments):
    """A Python process. Whatever the test finds, nothing that it started is left running."""
    options = {"env": os.environ | {"PYTHONPATH": str(ROOT)}, "start_new_session": True}
    with subprocess.Popen([sys.executable, *arguments], stderr=subprocess.PIPE, **options) as process:
        try:
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def wait_for_files(folder, count):
    deadline = time.monotonic() + PATIENCE
    while len(list(folder.glob("*.begun"))) < count:
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.skipif(os.name == "nt", reason="it sends POSIX signals")
@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_no_worker_outlives_the_command(tmp_path, method, ending):
    files = [save(tmp_path, ONE_TENDON, name=f"{number}.yaml") for number in range(4)]
    (script := tmp_path / "endless.py").write_text(ENDLESS, encoding="utf-8")
    with started(script, method, "check", *files) as command:
        wait_for_files(tmp_path, 2)
        ENDINGS[ending](command)
        _, errors = command.communicate(timeout=20)  # the workers share the pipe, so it ends when the last has gone
    assert command.returncode != 0 and b"Traceback" not in errors
    assert len(list(tmp_path.glob("*.begun"))) == 2


@pytest.mark.skipif(os.name == "nt", reason="it sends POSIX signals")
def test_what_dev_py_runs_ends_when_dev_py_is_terminated(tmp_path):
    task = "import pathlib, sys, time; pathlib.Path(sys.argv[1]).touch(); time.sleep(600)"
    command = [sys.executable, "-c", task, tmp_path / "a.begun"]
    with started("-c", "import dev, sys; dev.run(*sys.argv[1:])", *command) as dev:
        wait_for_files(tmp_path, 1)
        dev.terminate()
        dev.communicate(timeout=20)
    assert dev.returncode == 128 + signal.SIGTERM


@pytest.fixture
def each(monkeypatch):
    monkeypatch.setattr(workers, "_allowed", True)
    monkeypatch.setattr(workers, "cores", lambda: 2)
    with workers.spread(2) as spread_map:
        yield spread_map
    assert multiprocessing.active_children() == []


def test_results_come_in_order_map_after_map(each):
    assert list(each(sum, [range(3_000_000), [1], [2], [3]])) == [sum(range(3_000_000)), 1, 2, 3]
    assert list(each(pow, [2, 3, 4], [3, 2, 1])) == [8, 9, 4]
    assert list(each(bytes, [large := b"x" * 3_000_000] * 3)) == [large] * 3
    assert list(each(abs, [])) == []


def test_a_refusal_in_a_worker_reaches_the_command(each, tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        list(each(read_file, [tmp_path / "absent"], [1]))


def test_a_worker_that_dies_is_an_error_and_no_hang(each):
    with pytest.raises(RuntimeError, match="worker process ended"):
        list(each(os._exit, [1]))
