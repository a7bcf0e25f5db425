"""Revisions of a project's results: storing, verifying and comparing them."""
