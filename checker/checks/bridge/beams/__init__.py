"""The design of the cross beams, and of the diaphragms between slab girders."""
