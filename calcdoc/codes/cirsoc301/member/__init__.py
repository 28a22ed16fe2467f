"""`check: member`, which composes the clauses of the other packages."""
