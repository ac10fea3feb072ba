"""Flags that are declared apart from their commands, so that parsing loads nothing heavy."""
