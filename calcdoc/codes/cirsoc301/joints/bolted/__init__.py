"""`check: bolted_joint`."""
