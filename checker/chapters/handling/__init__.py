"""The chapter of lifting, hauling and storage."""
