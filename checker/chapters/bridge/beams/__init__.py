"""The chapter of the cross beams."""
