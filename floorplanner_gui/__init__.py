"""Fit a room list into an office building."""
