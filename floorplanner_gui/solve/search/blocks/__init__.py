"""Column generation for proximity, where all floors are alike.

A block is a run of floors whose groups have no room elsewhere, so it costs the same wherever it
stands. The annealer plans blocks on their own, and CBC stacks the best into a building.
"""
