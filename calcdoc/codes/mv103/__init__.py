"""The Spanish codes MV-103/1972 and NBE EA-95: one set of rules, two numberings."""
