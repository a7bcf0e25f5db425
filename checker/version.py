"""The name and version that results, books and archives record."""

TOOL_NAME = "pc-girder-checker"
__version__ = "1.5.0"
