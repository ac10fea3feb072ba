"""The colours of a drawing, apart from those of the groups."""

from dataclasses import dataclass

from PySide6.QtGui import QColor


@dataclass(frozen=True, eq=False)
class Theme:
    dark: bool
    background: QColor
    floor: QColor
    """Inside the outline, where nothing else is."""
    corridor: QColor
    core: QColor
    """Stairs and blocked areas."""
    wall: QColor
    partition: QColor
    glass: QColor
    ink: QColor
    faint_ink: QColor
    grid: QColor
    accent: QColor
    good: QColor
    warning: QColor
    problem: QColor
    moved: QColor


LIGHT = Theme(
    dark=False,
    background=QColor("#ffffff"),
    floor=QColor("#fdfdfc"),
    corridor=QColor("#eeece6"),
    core=QColor("#d9dbde"),
    wall=QColor("#23272e"),
    partition=QColor("#3d424a"),
    glass=QColor("#d3e9f8"),
    ink=QColor("#16191d"),
    faint_ink=QColor("#69707a"),
    grid=QColor("#e6e8eb"),
    accent=QColor("#0b62d6"),
    good=QColor("#178a45"),
    warning=QColor("#b86a00"),
    problem=QColor("#d0181f"),
    moved=QColor("#7a1fd1"),
)

DARK = Theme(
    dark=True,
    background=QColor("#1a1d22"),
    floor=QColor("#20242a"),
    corridor=QColor("#3d434c"),
    core=QColor("#505762"),
    wall=QColor("#d5d9df"),
    partition=QColor("#14171b"),
    glass=QColor("#3f6585"),
    ink=QColor("#f4f6f8"),
    faint_ink=QColor("#9aa3ae"),
    grid=QColor("#292d34"),
    accent=QColor("#5aa9ff"),
    good=QColor("#4cd080"),
    warning=QColor("#ffb63d"),
    problem=QColor("#ff6462"),
    moved=QColor("#e2a6ff"),
)


def faded(colour: QColor, alpha: float) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), round(255 * alpha))


def mixed(colour: QColor, other: QColor, share: float) -> QColor:
    """With that share of the other colour."""
    a, b = ((c.red(), c.green(), c.blue()) for c in (colour, other))
    red, green, blue = (round(x + (y - x) * share) for x, y in zip(a, b, strict=True))
    return QColor(red, green, blue)


def ink_on(fill: QColor) -> QColor:
    """Near black or near white, whichever reads better."""
    luma = 0.299 * fill.redF() + 0.587 * fill.greenF() + 0.114 * fill.blueF()
    return LIGHT.ink if luma > 0.45 else DARK.ink
