"""J. Ortiz Herrera's 1982 comparison of the rules for a pin-ended beam-column."""
