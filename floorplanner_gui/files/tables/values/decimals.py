"""Whether "1,200" is 1.2 or 1200. Only the rest of the list can tell."""

from collections.abc import Iterable, Sequence
from math import isclose
from typing import NamedTuple

from ....model.numerals import trimmed
from ....model.typed import LIKELY_M2
from ..choices import Question
from .measures import Measure

MARK_NAMES = {".": "point", ",": "comma"}
_MARK_BESIDE = {",": ".", ";": ","}
"""The decimal mark of the locales that use a separator."""


class Figure(NamedTuple):
    """A number in the list, with the size of its unit and its cell as a message quotes it."""

    measure: Measure
    m2_per_unit: float
    quote: str


def value_of(measure: Measure, mark: str | None) -> float:
    point, comma = measure.numeral
    value = comma if point is None or (comma is not None and mark == ",") else point
    assert value is not None
    return value


def is_ambiguous(measure: Measure) -> bool:
    point, comma = measure.numeral
    return point is not None and comma is not None and point != comma


def marks_shown(measures: Iterable[Measure]) -> set[str]:
    """The decimal marks of the numbers that can be read in one way only."""
    return {"," if m.numeral.with_point is None else "." for m in measures if None in m.numeral}


def marks_by_product(products: Iterable[tuple[float, Measure, Measure]]) -> set[str]:
    """The marks with which alone a count times an area gives its total."""
    marks: set[str] = set()
    for count, each, total in products:
        if is_ambiguous(each) or is_ambiguous(total):
            fitting = [
                mark
                for mark in MARK_NAMES
                if isclose(count * value_of(each, mark), value_of(total, mark), rel_tol=0.02)
            ]
            marks.update(fitting if len(fitting) == 1 else ())
    return marks


def decimal_mark(
    doubtful: Sequence[Figure], column: Sequence[Measure], shown: set[str], separator: str
) -> tuple[str, str | None]:
    """The mark for ambiguous areas that all contain the same sign, and a warning if it is a guess.

    `shown` are the marks that other numbers prove.
    """
    sign = "," if "," in doubtful[0].measure.digits else "."
    other = "." if sign == "," else ","
    areas = [[value * f.m2_per_unit for value in f.measure.numeral.values] for f in doubtful]
    too_small = any(small < LIKELY_M2[0] for small, _ in areas)
    too_large = any(large >= LIKELY_M2[1] for _, large in areas)
    by_size = {other} if too_small and not too_large else {sign} if too_large > too_small else set()
    if len(shown) == 1:
        (mark,) = shown
        is_round = all(figure.measure.digits.endswith("0") for figure in doubtful)
        if not by_size - shown or (mark == other and is_round):
            return mark, None
        raise _question(doubtful[0])
    # Among whole numbers, nobody writes 1.2 as 1.200, and no area in ft² has three decimals.
    whole = [m for m in column if not is_ambiguous(m) and m.rough.is_integer() and m.rough]
    round_or_feet = any(f.measure.digits.endswith("0") or f.m2_per_unit < 1 for f in doubtful)
    by_form = {other} if whole and round_or_feet and not shown else set()
    hints = by_size | by_form
    if not by_size and not shown and separator in _MARK_BESIDE and doubtful[0].m2_per_unit >= 1:
        hints.add(_MARK_BESIDE[separator])
    if len(hints) != 1:
        raise _question(doubtful[0])
    (mark,) = hints
    if by_size and (mark == other or len(doubtful) > 2):
        return mark, None
    value = trimmed(value_of(doubtful[0].measure, mark), 3)
    return mark, (
        f"Cell {doubtful[0].quote} was read as {value}, taking the {MARK_NAMES[mark]} for the "
        "decimal mark."
    )


def _question(figure: Figure) -> Question:
    return ask_for_mark(figure.measure, figure.quote)


def ask_for_mark(measure: Measure, quote: str) -> Question:
    small, large = (trimmed(value, 3) for value in sorted(measure.numeral.values, key=abs))
    text = f"cell {quote} is ambiguous: it could mean {small} or {large}. Choose the decimal mark"
    return Question(text, "decimal", "--decimal point or --decimal comma")
