"""Deflection and camber."""
