"""The chapter on the deck slab."""
