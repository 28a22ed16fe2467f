"""Second-order effects, the methods of design for stability, and braces."""
