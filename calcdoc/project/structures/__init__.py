"""Beams and frames: where the analysis meets a code's combinations and member checks."""
