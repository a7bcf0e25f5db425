"""Torsion in a bridge whose grid has torsional stiffness."""
