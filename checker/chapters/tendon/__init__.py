"""Friction, anchor set and stressing control in the book."""
