"""The name and number of a space from the text inside it."""

import re
from collections.abc import Sequence

from ..drawing import Label

_NUMBER = r"[A-Z]{0,3}[-. ]?\d{1,5}(?:[-./]\d{1,4}){0,3}[A-Za-z]?"
_NUMBERED = re.compile(
    rf"(?P<before>{_NUMBER})\s+(?P<name>[^\W\d].{{2,}})|(?P<own>.{{3,}}?)\s+(?P<after>(?=\S{{3}}){_NUMBER})"
)
_MEASURE = re.compile(
    r"\d\s*(m2|m²|m\^2|qm|sqm|sq\.? ?(m|ft)|sf|ft2|ft²|mm|cm|m)(?!\w)|\d\s*['\"′″]|\d\s*[x×]\s*\d|="
    r"|^[-+±]\s*\d|^(up|dn|down|ab|auf)$",
    re.IGNORECASE,
)
_WRAPPED_UNIT = re.compile(r"(?<=\d)\s+(?=(?:m2|m²|qm|sq|sf|ft2|ft²)(?!\w))", re.IGNORECASE)
_LONGEST_NAME = 60


def name_and_number(labels: Sequence[Label]) -> tuple[str, str]:
    """Of the largest text, from the top down. Areas, levels and sizes are neither."""
    names, numbers = [], []
    for label in sorted(labels, key=lambda label: (-round(label.height, 6), -label.y)):
        words = []
        text = _WRAPPED_UNIT.sub(" ", label.text)
        for line in (" ".join(line.split()) for line in text.splitlines()):
            if re.fullmatch(_NUMBER, line):
                numbers.append(line)
            elif _MEASURE.search(line) or not re.search(r"[^\W\d]", line):
                continue
            elif both := _NUMBERED.fullmatch(line):
                numbers.append(both["before"] or both["after"])
                words.append(both["name"] or both["own"])
            else:
                words.append(line)
        names += [" ".join(words)] * bool(words)
    return names[0][:_LONGEST_NAME] if names else "", numbers[0] if numbers else ""
