"""CIRSOC 308: light structures of round bars, from its draft as Troglia gives it."""
