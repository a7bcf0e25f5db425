"""The members that span across a bridge: its deck slab and its cross beams."""
