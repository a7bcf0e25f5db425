"""The chapter of the external cable."""
