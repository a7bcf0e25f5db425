"""The chapter of torsion."""
