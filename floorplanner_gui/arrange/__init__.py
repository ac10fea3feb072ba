"""How rooms get their coordinates. The solver and the editor both call this package."""
