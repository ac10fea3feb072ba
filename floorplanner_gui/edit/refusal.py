"""Why a gesture changes nothing."""

from ..model import InputError, Units


class Refusal(InputError):
    """`short` is the missing area in square metres, if lack of space is the cause."""

    def __init__(self, text: str = "not enough space", short: float = 0.0) -> None:
        super().__init__(text)
        self.short = short

    def reason(self, units: Units) -> str:
        # Never "0.0 m² short".
        return f"{units.area(max(self.short, 0.1))} short" if self.short else str(self)


class Forbidden(Refusal):
    """A pin or a limit of floors stands in the way, so no other arrangement of rooms would help."""


def mildest(refusals: list[Refusal]) -> Refusal:
    """Of several ways that failed, the one that came nearest."""
    return min(refusals, key=lambda refusal: refusal.short or float("inf"))
