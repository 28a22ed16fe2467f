"""CIRSOC 301, the Argentine code for steel buildings."""
