"""Edits of the empty building: its shapes, its floors and its distances."""
