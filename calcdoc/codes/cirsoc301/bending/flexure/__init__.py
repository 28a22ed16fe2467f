"""The design strength in flexure of every shape (chapter F)."""
