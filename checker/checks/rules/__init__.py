"""The checks of a section. Each takes a section, its state and an edition, and none knows a girder."""
