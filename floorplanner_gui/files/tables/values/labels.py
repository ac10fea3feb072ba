"""The words in the rows of a room list: totals, allowances, yes and no."""

import re
from functools import lru_cache
from typing import Literal

from ....model.numerals import folded

_TOTAL = (
    r"(?:grand |sub ?|sous |gran )?tota(?:l|ls|le|les|al|ux)|subtotaal|sum|suma|somme|somma"
    r"|\w*summe|(?:zwischen|gesamt|teil|end)?ergebnis|zwischentotal|gesamt|insgesamt|zusammen"
    r"|gesamt(?:nutz)?fla?e?che|ubertrag|ss? total|totalt|summa|razem|celkem|yhteensa|i alt"
    r"|итого|всего|[合小总総][计計]"
)
_FILLER = (
    r"general|generale|overall|all|net|nett?[oae]|nette|gross|brut\w*|usable|floor|internal|areas?"
    r"|rooms?|spaces?|department|group|building|program\w*|\w*fla?e?chen?|raume|surfaces?|utiles?"
    r"|superficies?|util|construida|parcial|de|des|of|der|m2|qm|sf|sq|ft|ft2|nuf|nf|hnf|bgf|nia|gia"
    r"|nvo|bvo|nsf|gsf|\d+"
)
_PLAIN_TOTAL = re.compile(rf"(?:(?:{_FILLER}) )*(?:{_TOTAL})(?: (?:{_FILLER}|{_TOTAL}))*")
_WITH_TOTAL = re.compile(rf"(?:{_TOTAL}) (.+)|(.+) (?:{_TOTAL})(?: \d+| m2)?")
_FIGURE = re.compile(
    r"(?:net|gross|usable|rentable)(?: (?:internal|external|floor|usable|building|departmental))*"
    r" (?:area|sf|usable)(?: \w+)?|(?:load|loss|circulation|efficiency|add on) factor.*"
    r"|(?:site|plot) (?:area|size)|grundstu?e?cks\w+|(?:number of|anzahl(?: der)?|nombre de) \w+"
    r"|net (?:to )?gross(?: \w+)?|gross(?:ing| up)(?: factor)?.*|efficiency|average|mittelwert"
    r"|moyenne|promedio|[ng]ia|gfa|bgf|ngf|nuf|(?:brutto|netto) ?(?:grund|geschoss|raum)fla?e?che.*"
    r"|nutz(?:ungs)?fla?e?che|surface (?:utile|de plancher)|superficie (?:util|construida)"
    r"|.*\b(?:circulations?|circulacion(?:es)?|allowance|contingency|\w*zuschlag|verkehrs\w+|walls"
    r"|partitions|plant|reserve|factor|technikfl\w+)\b.*%.*"
    r"|.*% (?:circulations?|circulacion|\w*zuschlag|verkehrs\w+)"
)
_ALLOWANCE = re.compile(
    r"\b(?:circulations?|circulacion(?:es)?|allowance|contingency|\w*zuschlag|walls|murs|muros"
    r"|partitions|(?:verkehrs|konstruktions|technik|funktions)fl\w+|gross\w*|factor)\b"
)
_WHOLE = re.compile(
    r"(?:all|alle|tous|toutes|tod[oa]s|whole|entire|overall|ensemble)(?: les| l[oa]s)?"
    r"(?: (?:building|groups|departments|teams|rooms|floors|gruppen|abteilungen|raume|groupes"
    r"|services|locaux|grupos|departamentos))?"
)
_PART = re.compile(r"(?:davon|darin|darunter|of which|thereof|dont|de l[oa]s cuales|waarvan) .+")
_YES = re.compile(
    r"y|yes|true|1|x|ja|j|wahr|oui|o|vrai|si|s|sim|verdadero|required|req|needed|essential|direct"
    r"|preferred|desirable|erforderlich|notwendig|zwingend|erwunscht|requise?|obligatoire|necesari[ao]"
)
_NO = re.compile(
    r"n|no|false|0|nein|falsch|non|faux|falso|nee|nao|none|n a|ohne|kein\w*|sans|sin|optional"
    r"|(?:not|nicht|non|no|pas) \w+|interior|internal|innen\w*|aveugle"
)
DITTO = frozenset(('"', "''", "“", "”", "〃", '-"-', "dto", "dto.", "ditto", "dito", "idem", "do."))
NOTHING = frozenset(("", "-", "--", "–", "—", "/"))

Summary = Literal["total", "perhaps total", "figure", "part"]


@lru_cache(maxsize=50_000)
def summary_kind(label: str) -> Summary | None:
    """Only "perhaps" for "Total Sales", since "Total Quality Office" is a room."""
    words = folded(label)
    if words == "sum":
        return "perhaps total"  # In Spanish it is also a multi-purpose hall.
    if label[:1] in ("Σ", "∑") or _PLAIN_TOTAL.fullmatch(words):
        return "total"
    if _FIGURE.fullmatch(words):
        return "figure"
    if _PART.fullmatch(words):
        return "part"
    return "perhaps total" if _WITH_TOTAL.fullmatch(words) else None


def totalled(label: str) -> str:
    """The "sales" of "Total Sales"."""
    parts = _WITH_TOTAL.fullmatch(folded(label))
    return parts[1] or parts[2] if parts else ""


def may_be_allowance(label: str) -> bool:
    """Only "may", since "Circulation" is also a corridor that is listed like any room."""
    return bool(_ALLOWANCE.search(folded(label)))


def may_be_whole(label: str) -> bool:
    """Only "may", since "Ensemble" is also a room of a music school."""
    return bool(_WHOLE.fullmatch(folded(label)))


def yes_or_no(text: str) -> bool | None:
    if text in ("✓", "✔", "☑", "☒", "+", "●", "•"):
        return True
    if text in ("✗", "✘", "☐", "○") or (text and text in NOTHING):
        return False
    words = folded(text)
    return True if _YES.fullmatch(words) else False if _NO.fullmatch(words) else None
