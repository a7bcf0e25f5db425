"""The chapter of detailing and anchorage zones."""
