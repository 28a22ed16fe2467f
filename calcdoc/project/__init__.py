"""Reads a project into a validated model, and runs its items into a Calculation."""
