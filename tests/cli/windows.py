"""Stand-ins for Windows, which the tests cannot run on."""

# The command, with two workers that are started afresh, as Windows starts them.
SPAWNING = """
import multiprocessing, checker.cli, checker.workers
multiprocessing.set_start_method("spawn")
checker.workers.cores = lambda: 2
checker.cli.main()
"""
