"""Solving from the window, on a worker thread."""
