"""The chapter of the prestress and its losses, or of a preflex beam's stages."""
