"""What a gesture means, as functions from project to project."""
