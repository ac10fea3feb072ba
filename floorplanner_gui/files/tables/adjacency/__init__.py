"""Reads which groups should be near each other, from matrices and from lists of neighbours."""
