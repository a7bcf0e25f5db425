"""From the sheet to the calculation book: figures, HTML and PDF."""
