"""The least tension steel for the PC class."""
