"""A layout's scores, rooms and problems: as JSON for programs, and as text for people."""

from .entries import Report, assignment_entry, report_entry
from .text import assignment_text, report_text

__all__ = ["Report", "assignment_entry", "assignment_text", "report_entry", "report_text"]
