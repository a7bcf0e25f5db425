"""Whether the girder can be built: detailing, least steel and anchorage zones."""
