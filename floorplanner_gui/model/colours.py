"""The colour and the short tag by which a group is known in every drawing."""

import re
from collections.abc import Sequence

from .programme import Group

# Neighbours in the list differ in both hue and lightness. There is no red: that marks a problem.
PALETTE = (
    "#2f7ed8", "#f28e1c", "#3aa655", "#9556cf", "#e8cf1d", "#12b5c9", "#e661ae", "#96623a",
    "#a3d62e", "#2b3f9e", "#0b7d72", "#f7b58f", "#8a1f66", "#8fc8f5", "#7d7f14", "#c5aef5",
    "#6fe0b4", "#667a8c", "#f5b3d2", "#1f5c28",
)  # fmt: skip


def group_colours(groups: Sequence[Group]) -> dict[str, str]:
    """As #rrggbb, by name."""
    return {g.name: g.colour or PALETTE[k % len(PALETTE)] for k, g in enumerate(groups)}


def group_tags(groups: Sequence[Group]) -> dict[str, str]:
    """A different few letters for each group, by name: M1 for Math 1, FIN for Finance."""
    tags: dict[str, str] = {}
    taken: set[str] = set()
    for position, group in enumerate(groups, 1):
        stem = tag = _abbreviated(group.name) or f"G{position}"
        copy = 1
        while tag in taken:
            copy += 1
            tag = f"{stem}.{copy}"
        taken.add(tag)
        tags[group.name] = tag
    return tags


def _abbreviated(name: str) -> str:
    words = re.findall(r"[^\W\d_]+", name)
    numbers = re.findall(r"\d+", name)
    if len(words) == 1 and not numbers:
        return str(words[0][:3].upper())
    initials = "".join(word if word.isupper() and len(word) < 4 else word[0] for word in words)
    return initials[:3].upper() + "".join(numbers[-1:])[-4:]
