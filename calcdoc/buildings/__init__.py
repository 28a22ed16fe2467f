"""Turns a building's dimensions into ordinary items. It has no engineering of its own."""
