"""`check: welded_joint`."""
