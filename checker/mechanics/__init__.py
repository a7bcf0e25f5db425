"""Numerics on plain floats and arrays, in newtons and millimetres. No files, no wording, no limits."""
