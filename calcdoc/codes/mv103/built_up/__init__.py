"""Members of two or more chords, joined by battens or lacing."""
