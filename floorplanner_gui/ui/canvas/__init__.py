"""The view of the floors, on which the tools work."""

from .widget import Canvas

__all__ = ["Canvas"]
