"""The colours and shapes of the window around the drawing."""

from string import Template
from typing import NamedTuple

from ..files.resources import resource


class Chrome(NamedTuple):
    window: str
    base: str
    line: str
    hover: str
    ink: str
    muted: str
    disabled: str
    accent: str
    on_accent: str
    tint: str
    """Behind what is selected or switched on."""
    good: str
    warning: str
    error: str


LIGHT_CHROME = Chrome(
    "#f5f6f8", "#ffffff", "#d7dbe1", "#e7eaee", "#1f2630", "#626c7a", "#aab1bb",
    "#2563d4", "#ffffff", "#dbe7fb", "#17753d", "#9a5b00", "#c62828",
)  # fmt: skip
DARK_CHROME = Chrome(
    "#24272d", "#1b1d22", "#3c414a", "#323740", "#e4e7ec", "#9aa3b0", "#5d6571",
    "#6ba3ff", "#0d1626", "#2b3f61", "#63cf8c", "#f0b653", "#ff8078",
)  # fmt: skip


def style_sheet(chrome: Chrome) -> str:
    template = Template(resource("style", "editor.qss").read_text(encoding="utf-8"))
    return template.substitute(chrome._asdict(), folder=resource("style").as_posix())
