"""What one cell may say as an area or a count, before the rest of the list is consulted."""

import re
from functools import lru_cache
from math import inf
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
_ROUGHLY = (
    r"ca|cca|circa|zirka|c|appr?ox\w*|about|around|roughly|at least|est|env|environ|au moins|etwa"
    r"|rd|rund|ungefähr|ongeveer|ong|unos|cerca de|ok|około|n|noin|около|ок|примерно|не менее"
    r"|m[ií]n|mind|m[ií]nim\w+|mindestens|mini|m[aá]x|m[aá]xim\w+|maxi|up to|bis zu"
)
_PLUS_MINUS = r"±|\+ ?/? ?-|- ?/ ?\+"
_ABOUT = (
    rf"(?:(?:(?:{_ROUGHLY}|je|à|@)(?![^\W\d])[.:]?|{_PLUS_MINUS}"
    rf"|[~\u223c≈≃≅≥≤約约]|[<>]=?) ?){{0,2}}"
)
_AFTERTHOUGHT = (
    rf"(?: ?\(?(?:{_ROUGHLY}|each|ea|net|netto|nuf|nf|c/u|chacun|tbc|or more|以上|左右|程度"
    rf"|(?:{_PLUS_MINUS})(?: ?[\d.,]+ ?(?:%|{_UNIT})?)?)\.?\)?)? ?[*+?]*"
)
_AREA = re.compile(
    rf"{_ABOUT}(?:(?P<times>\d{{1,4}}) ?[x×à] ?(?=.*(?:{_UNIT})))?(?:(?P<before>{_UNIT})\.? )?"
    rf"(?P<numeral>{NUMERAL})(?:(?<=,)-+)? ?(?:(?P<after>{_UNIT})\.?)?{_AFTERTHOUGHT}"
)
_WORD = r"[^\W\d_]+\.?"
_RANGE = re.compile(
    rf"{_ABOUT}(?:{_WORD} )?(?P<numeral>(?!0\d){NUMERAL}) ?(?P<before>{_UNIT})?"
    rf" ?(?:[-—\u2012\u2010~〜÷/]+|t/m|(?![x×] ?\d|by |mal |par |por |of |von ){_WORD}) ?{_ABOUT}"
    rf"(?P<high>(?![-+0]){NUMERAL}) ?(?:(?P<after>{_UNIT})\.?)?{_AFTERTHOUGHT}"
)
"""Any word may part the two ends, so that ranges are read in any language."""
_AMID_WORDS = re.compile(
    rf"(?:{_WORD} ){{0,2}}(?P<numeral>{NUMERAL}) ?(?:(?P<after>{_UNIT})\.?)?"
    rf"(?: {_WORD}){{0,2}}(?: ?\([^()]*\))?"
)
_NO_AREA = re.compile(
    r"\b(?:see|siehe|s|vgl|voir|ver|zie|in|im|dans|en|incl\w*|inkl\w*|part|as|wie|like|note|row"
    r"|room|raum|local|no|nr|pos|per|pro|par|por|m|cm|mm|ft|x|phase|level)\b(?!\.? ?\^?2\b)"
)
"""These words make a number a reference, a length or a rate."""
DATE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d\d?[./-] ?(?:[^\W\d]{3}\.?|\d\d?[./-]\d{2,4})|[^\W\d]{3}[ -]\d\d"
)
_WIDEST_PLAIN_RANGE = 2
"""Of its upper end over its lower. "3 à 12 m²" is three rooms, and "1-12" may be a room number."""
_COUNT = re.compile(
    rf"{_ABOUT}[x×]? ?({NUMERAL}) ?(?:-? ?[x×]|-?(?:mal|fach|times|fois|veces|keer)"
    r"|(?:st|stk|stck|stück|pcs?|nos?|nr|ea|u|uds?|off|rooms?"
    r"|r[aä]ume?|unit[eé]?s?|unidad(?:es)?|pi[eè]ces?)\.?)? ?\**"
)
_SIZE_IN_HEADER = re.compile(rf"(?<![\d.,])({NUMERAL}) ?({_UNIT})(?![a-z\d])")
_NEXT_WORD = re.compile(r"_|(?<=[a-z]{3})(?=[A-Z])|(?<=(?i:area))(?=(?i:sq|m2|ft))")
"""In "area_sqm" and "AreaSqFt"."""
_LONGEST = 60
_TWO_NUMBERS = re.compile(r"\d\D+\d")
_DIGIT = re.compile(r"\d")
PERSON = (
    r"people|pers\w*|pessoas?|p|pp|pax|heads?|staff|employees?|occupants?|users?|fte|etp|vzä|seats?"
    r"|desks?|work(?:station|place)s?|ap|ma|(?:arbeits)?pl(?:a|ä|ae)tze?|mitarbeite\w+|kopf|postes?"
    r"|agents?|puestos?|emplead\w+|medewerkers?|werkplek\w*|addett[oi]|os[oó]b\w*|чел\w*|人"
)
_PEOPLE = re.compile(rf"{_ABOUT}(?:for |für |pour |para )?(\d{{1,5}}) ?(?:{PERSON})\.?")
_PER_PERSON = rf"(?:/ ?|\b(?:per|pro|je|par|por|na|на|a|for each|each) |\bp\.? ?)(?:{PERSON})\b"
_STANDARDS = (
    re.compile(
        rf"(?<![\w.,])(?P<numeral>{NUMERAL}) ?(?P<after>{_UNIT})\.?(?: \w+)? ?{_PER_PERSON}"
    ),
    re.compile(rf"{_PER_PERSON}\D{{0,20}}?(?<![\w.,])(?P<numeral>{NUMERAL}) ?(?P<after>{_UNIT})"),
    re.compile(
        rf"(?:(?P<before>{_UNIT})|area|fl(?:ä|ae)che|surface|superficie) ?{_PER_PERSON}"
        rf"(?: ?[(\[](?P<after>{_UNIT})[)\]])?[ :=]*(?P<numeral>{NUMERAL})"
    ),
)


class Measure(NamedTuple):
    numeral: Numeral
    m2_per_unit: float | None = None
    """If the cell names its unit."""
    times: int = 1
    """The 3 of "3 x 12 m²"."""
    digits: str = ""
    """The numeral as it was typed; empty for a workbook's number."""
    is_vague: bool = False
    """Whether it is or may be part of a range, or stands among words that were not understood."""

    @property
    def rough(self) -> float:
        """Enough to tell what a column holds; the smaller reading of "1,200"."""
        return self.numeral.values[0]


@lru_cache(maxsize=50_000)
def measure(cell: Cell) -> Measure | None:
    if isinstance(cell, float):
        return Measure(Numeral(cell, cell))
    return _measure(cell) if 0 < len(cell) <= _LONGEST else None


@lru_cache(maxsize=50_000)
def area_in(cell: Cell) -> Measure | None:
    """Reads a cell that is known to hold an area, and so takes more forms than `measure` does."""
    if (found := measure(cell)) or not isinstance(cell, str) or not 0 < len(cell) <= _LONGEST:
        return found
    text = _plain(cell)
    if found := _range(text, inf):
        return found
    parts = _AMID_WORDS.fullmatch(text)
    words = without_units(text.partition("(")[0])
    if not parts or DATE.fullmatch(text) or _NO_AREA.search(words) or people_in(cell):
        return None
    return _from(parts, is_vague=True)


def people_in(cell: Cell) -> int | None:
    """Reads a cell such as "12 people", which says what it counts."""
    found = _PEOPLE.fullmatch(plain(cell)) if isinstance(cell, str) and cell else None
    return int(found[1]) if found else None


@lru_cache(maxsize=5_000)
def count_in(cell: Cell) -> Measure | None:
    if isinstance(cell, float):
        return Measure(Numeral(cell, cell))
    return _count(cell) if 0 < len(cell) <= _LONGEST else None


def standard_in(text: str) -> Measure | None:
    """Finds the area for each person in a text such as "Allow 8 m² per person"."""
    if not _DIGIT.search(text):
        return None
    found = (pattern.search(plain(text[:500])) for pattern in _STANDARDS)
    return next((_from(parts) for parts in found if parts), None)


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


def _plain(text: str) -> str:
    return re.sub(r"\.{2,}", "-", plain(text))


def _measure(text: str) -> Measure | None:
    if not text.strip("0123456789.,"):
        # Most cells are bare numbers, which need none of the slower patterns.
        return Measure(numeral, digits=text) if (numeral := read_numeral(text)).values else None
    if not _DIGIT.search(text):
        return None
    text = _plain(text)
    parts = _AREA.fullmatch(text)
    if parts and not parts["times"]:
        return _from(parts)
    return _range(text, _WIDEST_PLAIN_RANGE) or (_from(parts, "à" in text) if parts else None)


def _range(text: str, widest: float) -> Measure | None:
    """A range counts at its lower end, since a room's area is a minimum."""
    parts = _RANGE.fullmatch(text) if _TWO_NUMBERS.search(text) else None
    if not parts or not (low := _from(parts, is_vague=True)):
        return None
    highs = read_numeral(parts["high"]).values
    fits = any(a < b <= widest * a for a in low.numeral.values for b in highs)
    return low if fits else None


def _from(parts: re.Match[str], is_vague: bool = False) -> Measure | None:
    named = parts.groupdict()
    if not (numeral := read_numeral(named["numeral"])).values:
        return None
    unit = named.get("before") or named["after"]
    size = m2_per_unit_in(unit) if unit else None
    return Measure(numeral, size, int(named.get("times") or 1), named["numeral"], is_vague)


def _count(text: str) -> Measure | None:
    parts = _COUNT.fullmatch(plain(text))
    if not parts or not (numeral := read_numeral(parts[1])).values:
        return None
    return Measure(numeral, digits=parts[1])
