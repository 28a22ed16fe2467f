"""Forces from loads: plane structures, and the tables of other programs."""
