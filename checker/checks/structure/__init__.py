"""Spans and supports: statics, restraint moments and influence lines. It knows no stress and no limit."""
