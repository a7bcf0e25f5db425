"""What the bridge is made of, from its geometry, and its weight set against the reactions.

The rest of the quantities decides nothing, and is worked in `chapters/bridge/quantities/`.
"""
