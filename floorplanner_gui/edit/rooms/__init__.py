"""Edits of the layout: moving, sizing, pinning and numbering rooms."""
