"""The chapter of sleeve anchorages."""
