"""The chapters of stresses."""
