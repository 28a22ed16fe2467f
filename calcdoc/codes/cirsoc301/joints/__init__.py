"""Bolted, welded and pinned joints of CIRSOC 301 (chapter J)."""
