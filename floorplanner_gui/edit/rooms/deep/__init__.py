"""Editing plans whose rooms may have any shape, and may lie behind each other."""
