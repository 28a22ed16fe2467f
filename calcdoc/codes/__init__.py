"""Design codes: their clauses, and the checks that compose them."""
