"""The local page of `checker serve`. It edits text and shows results, and holds no engineering of its own."""
