"""Ultimate flexure."""
