"""Editing plans whose rooms are single rectangles, in rows along the corridor."""
