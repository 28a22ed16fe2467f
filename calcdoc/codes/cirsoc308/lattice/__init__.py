"""`check: lattice`: built-up members whose webs are bent round bars."""
