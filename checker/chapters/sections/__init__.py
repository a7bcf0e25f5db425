"""The chapter of section values."""
