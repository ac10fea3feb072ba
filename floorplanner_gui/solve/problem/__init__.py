"""A request as the numbers that the methods on rows work with."""
