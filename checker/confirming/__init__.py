"""The sheet on which an engineer confirms a basis against the printed standard, and the basis read back from it."""
