"""What one cell may say as an area or a count, before the rest of the list is consulted."""

import re
from functools import lru_cache
from typing import NamedTuple

from ....model import Units
from ....model.numerals import (
    M2_PER_FT2,
    NUMERAL,
    SQUARE_FEET,
    SQUARE_METRES,
    Numeral,
    plain,
    read_numeral,
)
from ..formats.sheet import Cell

# A code page without "²" leaves a question mark in its place.
_METRIC = rf"{SQUARE_METRES}|m[?\ufffd]|[мm]2|кв\.? ?м|平方米|平米"
_IMPERIAL = rf"{SQUARE_FEET}|(?:na|r|[db]g)sf|sq(?:uare|\.)? ?footage|ft[?\ufffd]"
_M2_PER = {
    _METRIC: 1.0,
    _IMPERIAL: M2_PER_FT2,
    r"cm\^?2": 1e-4,
    r"mm\^?2": 1e-6,
    r"yd\^?2|sq\.? ?y(?:ar)?ds?": 9 * M2_PER_FT2,
    r"hectares?|hektar|(?<=[(\[])ha": 1e4,
}
_UNITS = [(re.compile(rf"(?<![a-z])(?:{p})(?![a-z\d])"), size) for p, size in _M2_PER.items()]
_UNIT = "|".join(_M2_PER)
_ABOUT = (
    r"(?:(?:ca|circa|c|approx|approximately|about|aprox|env|environ|min|mind|minimum|mini|je|à|@)"
    r"(?![a-z])\.? ?|[~≈≥] ?|>= ?)?"
)
_AREA = re.compile(
    rf"{_ABOUT}(?:(?P<times>\d{{1,4}}) ?[x×à] ?(?=.*(?:{_UNIT})))?(?:(?P<before>{_UNIT})\.? )?"
    rf"(?P<numeral>{NUMERAL})(?:(?<=,)-+)? ?(?:(?P<after>{_UNIT})\.?)?"
    r"(?: (?:each|ea\.?|min\.?|net|netto|nuf|nf|c/u|chacun))? ?\**"
)
_COUNT = re.compile(
    rf"{_ABOUT}[x×]? ?({NUMERAL}) ?(?:[x×]|(?:st|stk|stck|stück|pcs?|nos?|nr|ea|u|uds?|off|rooms?"
    r"|r[aä]ume?|unit[eé]?s?|unidad(?:es)?|pi[eè]ces?)\.?)? ?\**"
)
_SIZE_IN_HEADER = re.compile(rf"(?<![\d.,])({NUMERAL}) ?({_UNIT})(?![a-z\d])")
_NEXT_WORD = re.compile(r"_|(?<=[a-z]{3})(?=[A-Z])|(?<=(?i:area))(?=(?i:sq|m2|ft))")
"""In "area_sqm" and "AreaSqFt"."""
_LONGEST = 60


class Measure(NamedTuple):
    numeral: Numeral
    m2_per_unit: float | None = None
    """If the cell names its unit."""
    times: int = 1
    """The 3 of "3 x 12 m²"."""
    digits: str = ""
    """The numeral as it was typed; empty for a workbook's number."""

    @property
    def rough(self) -> float:
        """Enough to tell what a column holds; the smaller reading of "1,200"."""
        return self.numeral.values[0]


@lru_cache(maxsize=50_000)
def measure(cell: Cell) -> Measure | None:
    if isinstance(cell, float):
        return Measure(Numeral(cell, cell))
    return _measure(cell) if 0 < len(cell) <= _LONGEST else None


@lru_cache(maxsize=5_000)
def count_in(cell: Cell) -> Measure | None:
    if isinstance(cell, float):
        return Measure(Numeral(cell, cell))
    return _count(cell) if 0 < len(cell) <= _LONGEST else None


def size_in(header: Cell) -> tuple[Measure, str] | None:
    """The area in a header such as "Office (12 m²)", and the name that is left."""
    if whole := measure(header):
        return whole, ""
    text = str(header)[:200]
    found = _SIZE_IN_HEADER.search(plain(text))
    if not found or not (size := _measure(found[0])):
        return None
    name = re.sub(rf"[(\[]? ?{re.escape(found[1])} ?(?:{_UNIT}|\S+)\.?[)\]]?", "", text, flags=re.I)
    return size, " ".join(name.split()).strip(" -–,:à@")


@lru_cache(maxsize=5_000)
def m2_per_unit_in(text: str) -> float | None:
    """The size of the one unit of area that a text names."""
    folded = plain(_NEXT_WORD.sub(" ", text[:300]))
    sizes = [size for pattern, size in _UNITS if pattern.search(folded)]
    return sizes[0] if len(sizes) == 1 else None


def unit_named_in(text: str) -> Units | None:
    return unit_of_size(m2_per_unit_in(text))


def unit_of_size(m2_per_unit: float | None) -> Units | None:
    return next((units for units in Units if units.m2_per_unit == m2_per_unit), None)


def without_units(folded: str) -> str:
    for pattern, _ in _UNITS:
        folded = pattern.sub(" ", folded)
    return folded


def _measure(text: str) -> Measure | None:
    parts = _AREA.fullmatch(plain(text))
    if not parts or not (numeral := read_numeral(parts["numeral"])).values:
        return None
    unit = parts["before"] or parts["after"]
    size = m2_per_unit_in(unit) if unit else None
    return Measure(numeral, size, int(parts["times"] or 1), parts["numeral"])


def _count(text: str) -> Measure | None:
    parts = _COUNT.fullmatch(plain(text))
    if not parts or not (numeral := read_numeral(parts[1])).values:
        return None
    return Measure(numeral, digits=parts[1])
