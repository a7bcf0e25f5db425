"""The sheet's figures as SVG, in points from the top left. Everything drawn must read in black and white."""
