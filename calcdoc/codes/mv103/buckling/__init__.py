"""Buckling lengths, slenderness, ω, and flexural, torsional and lateral buckling."""
