"""Ultimate shear and diagonal tension."""
