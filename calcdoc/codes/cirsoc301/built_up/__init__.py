"""Built-up members of groups I to V."""
