"""The typical joint of an axial bar on a gusset, which a frame checks for `ends`."""
