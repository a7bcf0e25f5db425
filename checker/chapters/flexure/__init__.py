"""The chapter of ultimate flexure."""
