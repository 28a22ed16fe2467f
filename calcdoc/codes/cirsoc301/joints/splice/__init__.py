"""`check: splice`."""
