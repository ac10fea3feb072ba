"""The annealer for walk. Each row is a sequence of rooms with one gap, so doors have positions."""
