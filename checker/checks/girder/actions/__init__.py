"""Loads to section forces and reactions, and their combinations."""
