"""The chapter of shear."""
