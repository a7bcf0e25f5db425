"""The project file: frozen models of each block, and the rules that tie the blocks together."""
