"""The chapters of loads, section forces and reactions."""
