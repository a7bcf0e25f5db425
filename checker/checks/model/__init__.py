"""The girder as values: its materials, steel and sections, at the places of one pass."""
