"""The girder's life: a list of stages, and the states that result from them."""
