"""Quick methods that need neither CBC nor compiled code."""
