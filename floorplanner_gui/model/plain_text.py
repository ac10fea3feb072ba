"""Names as a drawing or a file can hold them."""

import re

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def one_line(text: str) -> str:
    """Without the line breaks and control characters that a pasted name may hold."""
    return text if text.isprintable() else " ".join(_CONTROLS.sub(" ", text).split())


def file_stem(name: str) -> str:
    """A file's name, less its ending, that every system allows."""
    return re.sub(r'[\\/:*?"<>|]', "-", one_line(name)).strip(". ")[:80] or "Untitled"
