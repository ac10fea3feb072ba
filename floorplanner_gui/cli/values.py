"""The values of flags, with messages that say what is wanted."""

from argparse import ArgumentTypeError

from ..model import InputError, Units

_MOST_SECONDS = 1_000_000
_MOST_COUNT = 2**31 - 2
"""CBC takes its seed, plus one, as a C integer."""
_AREA_UNITS = {
    **dict.fromkeys(("m2", "m²", "sqm"), Units.METRIC),
    **dict.fromkeys(("ft2", "ft²", "sqft"), Units.IMPERIAL),
}


def seconds(text: str) -> float:
    return _number(text, _MOST_SECONDS)


def factor(text: str) -> float:
    return _number(text, 1)


def count(text: str) -> int:
    return _whole(text, 0)


def positive_count(text: str) -> int:
    return _whole(text, 1)


def units(text: str) -> Units:
    try:
        return Units(text.lower())
    except ValueError:
        raise ArgumentTypeError(f"must be metric or imperial, but is “{text}”") from None


def area_unit(text: str) -> Units:
    if text.lower() not in _AREA_UNITS:
        raise ArgumentTypeError(f"must be m2 or ft2, but is “{text}”")
    return _AREA_UNITS[text.lower()]


def area(text: str) -> float:
    """Reads square metres, unless the text names another unit."""
    try:
        found = Units.METRIC.parse_area(text)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None
    if found <= 0:
        raise ArgumentTypeError(f"must be an area above 0, but is “{text}”")
    return found


def column(text: str) -> tuple[str, str]:
    role, _, name = text.partition("=")
    if not role or not name:
        raise ArgumentTypeError(f"must be ROLE=COLUMN, such as area=D, but is “{text}”")
    return role.strip().lower(), name


def _number(text: str, most: float) -> float:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = 0
    if not 0 < value <= most:
        raise ArgumentTypeError(f"must be a number above 0 and at most {most}, but is “{text}”")
    return value


def _whole(text: str, least: int) -> int:
    try:
        value = int(text)
    except ValueError:
        value = -1
    if not least <= value <= _MOST_COUNT:
        raise ArgumentTypeError(
            f"must be a whole number from {least} to {_MOST_COUNT}, but is “{text}”"
        )
    return value
