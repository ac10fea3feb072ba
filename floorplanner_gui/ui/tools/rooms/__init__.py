"""Finishing a plan by hand: the gestures of the room tool, its keys, menus and overlays."""
