"""Numbers and unit names as people write them, in any locale."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

M2_PER_FT2 = 0.09290304
MM_PER_INCH = 25.4
MM_PER_FOOT = 304.8

NUMERAL = r"[-+]?(?:\d(?:[\d.,]|[ '](?=\d{3}(?!\d)))*|[.,]\d+)(?:e[-+]?\d{1,3})?"
"""What may be a number in `plain` text; `read_numeral` decides."""
SQUARE_METRES = (
    r"m\s?\^?2|qm|mq|sq\.?\s?m(?:et(?:er|re)s?|\.)?|square\s?met(?:er|re)s?|quadratmetern?"
    r"|m[eè]tres? carr[eé]s?|metros? cuadrados?|metri quadr(?:at)?i|vierkante meters?|sm"
)
SQUARE_FEET = (
    r"ft\.?\s?\^?2|[nagu]?sf|s\.f\.?|sft|sq\.?\s?(?:ft\.?|feet|foot)|square\s?(?:feet|foot|ft)"
    r"|pi2|pies?2|pieds? carr[eé]s?|pies cuadrados"
)

_MARKS = str.maketrans(
    {"\u2019": "'", "\u2018": "'", "\u2032": "'", "\u00b4": "'", "`": "'", "\u2033": '"'}
    | {"“": '"', "”": '"', "−": "-", "–": "-", "\u200b": "", "\ufeff": ""}
    | {fraction: f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞"}
)
_WITH_POINT = re.compile(r"[-+]?(?:\d*|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?(?:e[-+]?\d+)?")
_SWAP_MARKS = str.maketrans(".,", ",.")
_THOUSANDS_MARKS = str.maketrans("", "", ", '")


class Numeral(NamedTuple):
    """A number's value if the decimal mark is a point, and if it is a comma; None if impossible."""

    with_point: float | None
    with_comma: float | None

    @property
    def values(self) -> list[float]:
        """Two for "1,200", one for "3,6", none for "1.2.3"."""
        return sorted({value for value in self if value is not None})


def plain(text: str) -> str:
    """Lower case, single spaces, and typewriter forms of quotes, fractions and powers."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_MARKS)).replace("\u2044", "/")
    return " ".join(text.lower().split())


@lru_cache(maxsize=50_000)
def folded(text: str) -> str:
    """Lower case without accents or punctuation: "Fläche [m²]" gives "flache m2"."""
    text = plain(text[:200].replace("º", "o").replace("°", "o")).replace("ß", "ss")
    if not text.isascii():
        letters = unicodedata.normalize("NFD", text)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+|[#%$€£]", text))


def read_numeral(text: str) -> Numeral:
    return Numeral(_with_point(text), _with_point(text.translate(_SWAP_MARKS)))


def _with_point(text: str) -> float | None:
    if not _WITH_POINT.fullmatch(text):
        return None
    try:
        value = float(text.translate(_THOUSANDS_MARKS))
    except ValueError:
        return None
    return value if math.isfinite(value) else None


def rounded(value: float, decimals: int) -> str:
    """Write a number with that many decimals. A half goes up, as people round it.

    Python alone makes 150 of 150.5 and 2.67 of 2.675, which reads as if digits were cut off.
    """
    nudge = math.copysign(min(abs(value) * 1e-12, 1e-7), value)
    return f"{value + nudge:z.{decimals}f}"


def trimmed(value: float, decimals: int) -> str:
    """Write a number with at most that many decimals, and no zeros at their end."""
    text = rounded(value, decimals)
    return text.rstrip("0").rstrip(".") if "." in text else text


def shortest(value: float, play: float, most_decimals: int) -> str | None:
    """Write a number with the fewest decimals that come within `play` of it, if any do."""
    texts = (trimmed(value, decimals) for decimals in range(most_decimals + 1))
    return next((text for text in texts if abs(float(text) - value) <= play), None)


def unmistakable(numeral: str) -> str:
    """Add a zero to a numeral such as 2.125, whose point could be a mark of thousands."""
    return f"{numeral}0" if len(read_numeral(numeral).values) > 1 else numeral


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
