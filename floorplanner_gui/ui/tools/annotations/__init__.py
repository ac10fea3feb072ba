"""The tools that measure a plan and write on it. None of them has an effect on the rooms."""
