"""Roofs and sheds: rain, ponding, the tie between column heads, and grids."""
