"""Design bases and material catalogues. The figures are YAML data, each with its origin and status."""
