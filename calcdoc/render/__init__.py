"""Calculation -> JSON, HTML and PDF. Nothing is computed here."""
