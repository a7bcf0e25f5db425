"""Each subject's verdicts, doubts and coverage, once the governing places are known."""
