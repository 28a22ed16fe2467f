"""Load combinations, and what the code allows of the analysis of frames, beams and trusses."""
