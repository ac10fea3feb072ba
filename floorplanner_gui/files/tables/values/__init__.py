"""Reads the areas, counts and words in the rows of a room list."""
