"""Records a calculation as it is made: steps, decisions, checks, notes, tables and figures."""
