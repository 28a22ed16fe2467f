"""Formulas as MathML, cut into pieces between which a line may break."""
