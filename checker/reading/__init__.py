"""From bytes to validated data: encodings, YAML, units, tables, and errors that say where and what to do."""
