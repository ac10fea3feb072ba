"""The compiled local search, and the Python that aims it at a few floors at a time."""
