"""Canvas tools, one to a file."""
