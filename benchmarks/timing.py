"""What the benchmarks share. Each is a function of a scratch folder that reports its targets and says if they hold."""

import os
import statistics
import subprocess
import sys
import time

from checker.resources import PROJECTS

CHECKER = [sys.executable, "-m", "checker"]
TEE = PROJECTS / "tee.yaml"


def process(command):
    """The seconds that a command takes, and the peak memory in MB of the largest of its processes (on Linux)."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        raise SystemExit(f"failed: {command[:5]}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def medians(*commands, rounds):
    """The commands take turns, so that a slow spell of the machine falls on all alike."""
    times = [[process(command)[0] for command in commands] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def report(name, figure, target, holds, detail=""):
    print(f"{'ok  ' if holds else 'MISS'} {name:<46} {figure:>9}   target {target:<9} {detail}", flush=True)
    return holds


def ratio(name, ours, other, most):
    return report(name, f"{ours / other:.2f} x", f"<= {most} x", ours <= most * other, f"{ours:.2f} s / {other:.2f} s")
