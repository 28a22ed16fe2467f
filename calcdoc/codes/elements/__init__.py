"""What the checks of every code share: sections, steels, forces and their combinations."""
