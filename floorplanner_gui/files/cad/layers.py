"""Which layers hold which parts of a plan."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ...model.numerals import folded


class Layers(NamedTuple):
    outline: tuple[str, ...] = ()
    corridor: tuple[str, ...] = ()
    stairs: tuple[str, ...] = ()
    blocked: tuple[str, ...] = ()


_WORDS = (
    r"outline|footprint|perimeter|envelope|otln|ftpt|courtyard|umriss|kontur|aussenkante|innenhof"
    r"|contour|emprise|contorno|perimetro|huella|patio|omtrek",
    r"corridor|hallway|circulation|flur|korridor|verkehrs|couloir|degagement|pasillo|circulacion|gang\b",
    r"stair|strs|treppe|escalier|escalera|trap\b|scal[ae]\b",
    r"blocked|core|shaft|toilet|wc\b|lift|elevator|evtr|gesperrt|kern|schacht|aufzug|noyau|gaine"
    r"|ascens|nucleo|bloque",
)
_ANNOTATION = re.compile(r"text|txt|anno|iden|label|dim|beschrift|texte|texto")


def guess_layers(names: Iterable[str]) -> Layers:
    """By their names, in English, German, French and Spanish, or those of the AIA standard."""
    found: list[list[str]] = [[] for _ in _WORDS]
    for name in names:
        words = folded(re.split(r"[$|]", name)[-1])
        roles = [k for k, pattern in enumerate(_WORDS) if re.search(rf"\b(?:{pattern})", words)]
        if roles and not _ANNOTATION.search(words):
            found[roles[-1]].append(name)  # "Stair outline" is stairs.
    return Layers(*map(tuple, found))
