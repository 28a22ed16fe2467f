"""What a project file holds, and the models that validate it."""
