"""The layers that each floor has. Their names follow the floor's prefix, as in F01-A-WALL."""

from typing import NamedTuple


class Layer(NamedTuple):
    colour: int
    """An AutoCAD colour index."""
    weight: int
    """In hundredths of a millimetre."""
    frozen: bool = False


LAYERS = {
    # These are named in the manner of the AIA layer guidelines: discipline, element, part.
    "A-WALL-EXTR": Layer(7, 50),
    "A-WALL-INTR": Layer(7, 35),
    "A-WALL-PATT": Layer(8, 0),
    "A-DOOR": Layer(32, 18),
    "A-GLAZ": Layer(150, 18),
    "I-FURN": Layer(8, 13),
    "S-COLS": Layer(7, 50),
    "A-GRID": Layer(8, 9),
    "A-AREA-IDEN": Layer(7, 18),
    "A-AREA-OPEN": Layer(8, 13),
    "A-AREA-CIRC": Layer(8, 9),
    "A-AREA-VCNT": Layer(8, 9),
    "A-ANNO-DIMS": Layer(7, 13),
    "A-ANNO-NOTE": Layer(7, 18),
    "A-ANNO-SYMB": Layer(7, 25),
    # Scripts and the import know these by name, so they keep their names and their entities.
    "ROOMS": Layer(8, 9),
    "FILLS": Layer(254, 0),
    "OUTLINE": Layer(8, 9),
    "CORRIDOR": Layer(8, 9),
    "STAIRS": Layer(8, 9),
    "TREADS": Layer(8, 13),
    "BLOCKED": Layer(8, 9),
    "WALLS": Layer(8, 0),
    "UNUSABLE": Layer(8, 9),
    "NOTES": Layer(7, 18),
    # These show with plain entities what the blocks show, so only a script needs them.
    "DOORS": Layer(32, 13, frozen=True),
    "WINDOWS": Layer(150, 18, frozen=True),
    "LABELS": Layer(7, 18, frozen=True),
}
