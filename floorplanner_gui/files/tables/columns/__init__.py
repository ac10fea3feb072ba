"""Finds a sheet's header, and decides what each column holds."""
