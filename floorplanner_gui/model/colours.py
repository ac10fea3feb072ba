"""The colour and the short tag by which a group is known in every drawing."""

import re
from collections import Counter
from collections.abc import Sequence

from .programme import Group

# Spread so that even their pale tints differ, and the first ones most. Red is kept for problems.
PALETTE = (
    "#1a78ee", "#f47f35", "#17a334", "#903ddf", "#f5b916", "#10b0d8", "#f050ae", "#8f4a10",
    "#8cd632", "#10339c", "#0a7e73", "#f5f070", "#8a1060", "#5ce8f5", "#8f8610", "#928df6",
    "#18dd96", "#806d86", "#f7a6f5", "#104d12",
)  # fmt: skip


def group_colours(groups: Sequence[Group]) -> dict[str, str]:
    """As #rrggbb, by name."""
    return {g.name: g.colour or PALETTE[k % len(PALETTE)] for k, g in enumerate(groups)}


def group_tags(groups: Sequence[Group]) -> dict[str, str]:
    """A different few letters for each group, by name: M1 for Math 1, FIN for Finance."""
    tags: dict[str, str] = {}
    uses: Counter[str] = Counter()
    for position, group in enumerate(groups, 1):
        stem = _abbreviated(group.name) or f"G{position}"
        uses[stem] += 1
        tags[group.name] = stem if uses[stem] == 1 else f"{stem}.{uses[stem]}"
    return tags


def _abbreviated(name: str) -> str:
    words = re.findall(r"[^\W\d_]+", name)
    numbers = re.findall(r"\d+", name)
    if len(words) == 1 and not numbers:
        return str(words[0][:3].upper())
    words = [word for k, word in enumerate(words) if not (k and word.islower() and len(word) < 4)]
    initials = "".join(word if word.isupper() and len(word) < 4 else word[0] for word in words)
    return initials[:3].upper() + "".join(numbers[-1:])[-4:]
