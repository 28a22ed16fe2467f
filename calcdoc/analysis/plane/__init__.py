"""Linear elastic analysis of plane structures, in newtons and metres."""
