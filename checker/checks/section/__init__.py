"""What any cross-section is made of, and the stresses in it. Nothing here knows a girder."""
