"""What to change so that a project passes."""
