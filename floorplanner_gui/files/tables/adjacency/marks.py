"""Ranks the words, letters, signs and numbers with which a matrix marks its pairs."""

import re
from collections.abc import Collection, Iterable, Iterator
from itertools import pairwise

from ....model.numerals import folded, plain, read_numeral
from ..formats.sheet import SheetRow

_WORDS = {
    0.0: r"no|not|none|never|non|nein|nicht|kein\w*|nee|niet|geen|nao|sin|sans|pas|aucun\w*"
    r"|ningun\w+|nessun\w|n a|false|falsch|neutr\w+|egal|indif+er\w+|avoid|apart|away|far|separ\w+"
    r"|un(?:import|desir|wicht|erwun|relat)\w+|\w*meiden|getrennt|evit\w+|lejos|loin|nul+[ae]?",
    0.25: r"could|may|nice|low|weak|minor|optional|ordinary|ok|convenient|occasional\w*|kann|gering"
    r"|niedrig|schwach|faible|possible|baj[ao]|baix[ao]|puede|laag|zwak|kan|bass[ao]",
    1.0: r"must|essen\w+|esencial|mandatory|required|critical|vital|absolut\w+|necess\w+|neces\w+"
    r"|dire[ck]t\w*|dirett[ao]|immedia\w+|adjacent|high|strong|primary|very|muss|zwingend|unbedingt"
    r"|unmittelbar|notwendig|erforderlich|hoch|stark|sehr|indispensa\w+|obb?ligat\w+|imperatif|doit"
    r"|forte?|tres|alt[ao]|fuerte|muy|imprescindible|debe|moet|hoog|sterk|noodzakelijk|vereist"
    r"|yes|ja|oui|si|sim|true|wahr",
    0.5: r"should|desir\w+|desider\w+|prefer\w+|important\w*|near\w*|close|medium|moderate"
    r"|secondary|proche|dese\w+|deberia|medi[ao]|cerca|wenselijk|gewenst|gemiddeld"
    r"|indire[ck]t\w*|soll\w*|\w*wunsch\w+|wichtig|nahe?|mittel\w*|souhait\w+|devrait|moyen\w*",
}
"""Of several words in a mark the earliest rank here holds, so "must not" is no wish."""
_PATTERNS = {rank: re.compile(rf"\b(?:{words})\b") for rank, words in _WORDS.items()}
_SCALES: tuple[dict[str, float], ...] = (
    {"x": 1, "y": 1, "j": 1, "✓": 1, "✔": 1, "(x)": 0.5, "n": 0},
    {"x": 1, "o": 0.5},
    # The closeness ratings of Systematic Layout Planning.
    {"a": 1, "e": 0.75, "i": 0.5, "o": 0.25, "u": 0, "x": 0, "xx": 0},
    {"h": 1, "m": 0.5, "l": 0.25, "g": 0.25, "n": 0, "x": 0},
    {"m": 1, "s": 0.5, "c": 0.25, "k": 0.25, "w": 0, "n": 0, "x": 0},
    {"e": 1, "r": 1, "m": 1, "d": 0.5, "p": 0.5, "n": 0, "u": 0, "x": 0},
    {"p": 1, "s": 0.5, "n": 0, "u": 0, "x": 0},
    {"d": 1, "i": 0.5, "n": 0, "x": 0},
    {"a": 1, "b": 0.5, "c": 0.25, "d": 0, "n": 0, "x": 0},
    dict.fromkeys("●⬤■◆•", 1) | dict.fromkeys("○◯□◇o", 0.5) | {"x": 0},
    {"●": 1, "◐": 0.5, "◑": 0.5, "○": 0.25, "x": 0},
)  # fmt: skip
"""A letter means nothing alone. The first scale that has most of a matrix's marks is taken."""
_REPEATED = re.compile(r"([+*x★])\1*")
_EXPLAINED = re.compile(
    r"(?<![^\s,;:(])([^\s,;:=(]{1,3}) ?[=:–-] ?([^\W\d][^,;=\d]*?)(?=$|[,;]| \S{1,3} ?=)"
)
_WEAKEST = 0.25


def ranks_of(marks: Collection[str], legend: Iterable[SheetRow] = ()) -> dict[str, float | None]:
    """Gives each mark a rank from 0 for no wish to 1 for the strongest; None if it is unknown.

    Without a legend, a higher number is a stronger wish.
    """
    texts = {mark: plain(mark) for mark in marks}
    explained = dict(_legend(legend))
    numbers = {t: values[0] for t in texts.values() if (values := read_numeral(t).values)}
    signs = {t for t in texts.values() if t not in numbers and _word_rank(t) is None}
    signs -= {t for t in signs if not t.strip("-—/. ")}
    if any(len(sign) > 1 for sign in signs) and all(map(_REPEATED.fullmatch, signs)):
        scale = {sign: float(len(sign)) for sign in signs}
    elif len(signs) < len(set(texts.values()) - {"", "-", "0"}) and signs == {"x"}:
        scale = {"x": 0.0}  # Beside other ranks, a cross keeps two groups apart.
    else:
        scale = max(_SCALES, key=lambda scale: len(signs & scale.keys()))
        if len(signs) == len(set(texts.values()) - {"", "-", "0"}) == 1 and signs - scale.keys():
            scale = dict.fromkeys(signs, 1.0)  # A matrix's only mark is a tick.
    if numbers.keys() - explained.keys() - {"0"}:
        explained = {mark: rank for mark, rank in explained.items() if mark not in numbers}

    def rank(text: str) -> float | None:
        for known in (explained, numbers, scale if text in signs else {}):
            if text in known:
                return max(known[text], 0.0)
        return None if text in signs else _word_rank(text) or 0.0

    ranks = {mark: rank(text) for mark, text in texts.items()}
    # Where every pair must have a word, "low" is the word for no wish.
    if not any(r == 0 for r in ranks.values()) and not numbers and len(set(ranks.values())) > 1:
        ranks = {mark: 0.0 if r == _WEAKEST else r for mark, r in ranks.items()}
    top = max(filter(None, ranks.values()), default=1.0)
    return {mark: r and max(round(r / top, 2), 0.01) for mark, r in ranks.items()}


def _word_rank(text: str) -> float | None:
    words = folded(text)
    if re.search(r"especially|besonders", words):
        return 0.75
    return next((rank for rank, pattern in _PATTERNS.items() if pattern.search(words)), None)


def _legend(rows: Iterable[SheetRow]) -> Iterator[tuple[str, float]]:
    """Reads "1 = essential, 2 = desirable", or each mark in the cell before its meaning."""
    for row in rows:
        texts = [plain(text) for text in map(row.text, range(len(row.cells))) if text]
        pairs = [pair for text in texts for pair in _EXPLAINED.findall(text[:500])]
        pairs += [(mark, words) for mark, words in pairwise(texts) if len(mark) <= 2 <= len(words)]
        for mark, words in pairs:
            if (rank := _word_rank(words)) is not None:
                yield mark, rank
