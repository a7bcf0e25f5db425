"""Lifting, hauling and storage of a precast girder."""
