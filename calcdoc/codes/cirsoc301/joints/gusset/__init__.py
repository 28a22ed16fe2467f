"""`check: gusset`."""
