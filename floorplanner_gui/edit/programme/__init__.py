"""Edits of what is asked for: the room list and the rules."""
