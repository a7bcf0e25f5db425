"""Sections, prestress and stages: the girder's states at each place."""
