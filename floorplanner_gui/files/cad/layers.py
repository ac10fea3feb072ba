"""Which layers hold which parts of a plan."""

import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...model.numerals import folded
from .drawing import Drawing
from .spaces import lengths_of


class Layers(NamedTuple):
    outline: tuple[str, ...] = ()
    corridor: tuple[str, ...] = ()
    stairs: tuple[str, ...] = ()
    blocked: tuple[str, ...] = ()


class WallLayers(NamedTuple):
    walls: tuple[str, ...] = ()
    windows: tuple[str, ...] = ()


_WORDS = (
    r"outline|footprint|perimeter|envelope|otln|ftpt|courtyard|umriss|kontur|aussenkante|innenhof"
    r"|contour|emprise|contorno|perimetro|huella|patio|omtrek",
    r"corridor|hallway|circulation|flur|korridor|verkehrs|couloir|degagement|pasillo|circulacion|gang\b",
    r"stair|strs|treppe|escalier|escalera|trap\b|scal[ae]\b",
    r"blocked|core|shaft|toilet|wc\b|lift|elevator|evtr|gesperrt|kern|schacht|aufzug|noyau|gaine"
    r"|ascens|nucleo|bloque",
)
_ANNOTATION = re.compile(r"text|txt|anno|iden|label|dim|beschrift|texte|texto")
_WALLS = re.compile(
    r"wall|wand|waende|\bmur(s|os?|i)?\b|mauer|partition|cloison|tabique|pared|paret|muur|muren"
    r"|\bcol(s|umns?)\b|stutze|stuetze|poteau|pilar|facade|fassade|fachada|\bglass\b|墙|壁|стен"
)
_NO_WALLS = re.compile(
    r"demo|abbruch|stem|foot|fndn|found|fundament|furn|mobel|mobil|grid|achs|\bax[ei]s|ttlb|title"
    r"|border|rahmen|ovhd|above|below|ceil|roof"
)
_WINDOWS = re.compile(r"window|glaz|fenster|fenetre|ventana|finestr|\bramen\b|\bwin\b|窗|окн")
_ROOM_NAMES = re.compile(r"room|space|area|raum|local|piece|espacio|ruimte|zone")


def guess_layers(names: Iterable[str]) -> Layers:
    """By their names, in English, German, French and Spanish, or those of the AIA standard."""
    found: list[list[str]] = [[] for _ in _WORDS]
    for name in names:
        words = _words(name)
        roles = [k for k, pattern in enumerate(_WORDS) if re.search(rf"\b(?:{pattern})", words)]
        if roles and not _ANNOTATION.search(words):
            found[roles[-1]].append(name)  # "Stair outline" is stairs.
    return Layers(*map(tuple, found))


def guess_wall_layers(drawing: Drawing) -> WallLayers:
    """By their names. If none is named so, the shown layer whose straight lines are longest."""
    walls, windows = [], []
    for name in drawing.layers:
        words = _words(name)
        if drawing.layer_index(name) in drawing.hidden or _ANNOTATION.search(words):
            continue
        if _WALLS.search(words) and not _NO_WALLS.search(words):
            walls.append(name)
        elif _WINDOWS.search(words):
            windows.append(name)
    if not walls:
        lines = drawing.lines[drawing.shown & ~drawing.lines["note"] & ~drawing.lines["curved"]]
        totals = np.bincount(lines["layer"], lengths_of(lines["ends"]), len(drawing.layer_names))
        ranked = (drawing.layer_names[k] for k in np.argsort(-totals) if totals[k])
        others = (n for n in ranked if not (_NO_WALLS.search(_words(n)) or n in windows))
        walls = [name for name in others if not _ANNOTATION.search(_words(name))][:1]
    return WallLayers(tuple(walls), tuple(windows))


def holds_room_names(layer: str) -> bool:
    return bool(_ROOM_NAMES.search(_words(layer)))


def _words(layer: str) -> str:
    """Without the prefix of a bound drawing, and with "ExteriorWall" as two words."""
    return folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.split(r"[$|]", layer)[-1]))
