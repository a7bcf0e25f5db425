"""The record of a calculation: formulas, values, tables, figures and verdicts."""
