"""Loads and temperature to section forces and reactions, and their combinations."""
