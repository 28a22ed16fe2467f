"""Reading and writing numbers and units."""
