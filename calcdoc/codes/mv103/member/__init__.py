"""`check: member` under the Spanish codes: its keys, its forces and the order of its checks."""
