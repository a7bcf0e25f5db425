"""The chapter of the tension steel that the PC class requires."""
