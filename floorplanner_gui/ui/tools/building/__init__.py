"""The tools that draw and change the empty building, one to a file."""
