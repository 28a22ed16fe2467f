"""Members' forces from the tables that analysis programs export."""
