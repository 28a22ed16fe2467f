"""The formula language: one tree that gives the value, the formula and the substitution."""
