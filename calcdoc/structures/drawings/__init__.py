"""The general drawings of a frame in space, found from its model."""
