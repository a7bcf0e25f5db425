"""What the chapters of a girder share, its drawings, and its deflection."""
