"""The search for rooms of any shape, which anneals trees of cuts a few floors at a time."""
