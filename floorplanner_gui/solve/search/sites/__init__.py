"""The annealer for proximity. It decides each room's seat, and knows no order in a row."""
