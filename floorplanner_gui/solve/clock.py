"""Deadlines are on the monotonic clock, which all processes of a machine share."""

import time


def share_of(deadline: float, fraction: float) -> float:
    """The deadline that uses that fraction of the time left."""
    now = time.monotonic()
    return now + (deadline - now) * fraction
