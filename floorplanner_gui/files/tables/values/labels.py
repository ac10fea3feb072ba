"""The words in the rows of a room list: totals, yes and no, open and closed, compass points."""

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
_OPEN = re.compile(r"open(?: plan| space)?|offen|ouverte?|abiert[oa]|apert[oa]|abert[oa]")
_CLOSED = re.compile(
    r"(?:en)?closed|cellular|geschlossen|fermee?|cloisonnee?|cerrad[oa]|gesloten|chius[oa]"
)
_OPEN_ROOM = re.compile(
    r"\b(?:open ?(?:plan|space|offices?|work\w*|desk\w*|collab\w*|team\w*)|grossraum(?:bue?ro\w*)?"
    r"|offene[rs]? (?:bue?ro|arbeits)\w*|(?:bureaux?|espaces?|plateaux?) (?:ouverts?|paysagers?)"
    r"|(?:oficinas?|planta|espacios?) (?:abiert|diafan)[ao]s?|kantoortuin|open kantoor\w*)\b"
)
_SERVES_A_ROOM = re.compile(
    r"\b(?:stor\w+|lager\w*|wc|toilets?|closet|for|fur|pour|para|near|off|beside|not|no)\b"
)
_POINT = (
    r"north(?:ern)?|south(?:ern)?|east(?:ern)?|west(?:ern|en)?|n[o]?ord(?:en|e)?|norte|norr|sue?d(?:en)?"
    r"|sur|sul|syd|soder|sor|oo?st(?:en|er)?|øst|l?este?|ouest|oeste|ovest|v[ae]st(?:er)?|zuid(?:en)?"
    r"|noorden|nor|su[dr]o?|po[lł]noc|po[lł]udnie|wschod|zachod|sever|jih|vychod|zapad|kuzey|guney"
    r"|dogu|bat[i\u0131]|север\w*|юго?|восток|запад|[東东西南北]"
)
_COMPASS = re.compile(
    rf"(?:(?:{_POINT}|[nsewozlvø\u0441ювз]|pn|pd|wsch|zach)"
    rf" ?(?:(?:or|oder|ou|and|und|et|y) )?){{1,4}}"
    r"(?:facing|side|seite|lich)?"
)
DITTO = frozenset(('"', "''", "“", "”", "〃", '-"-', "dto", "dto.", "ditto", "dito", "idem", "do."))
NOTHING = frozenset(("", "-", "--", "---", "–", "—", "−", "/", "./."))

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


def may_be_whole(label: str) -> bool:
    """Only "may", since "Ensemble" is also a room of a music school."""
    return bool(_WHOLE.fullmatch(folded(label)))


def open_or_closed(text: str) -> bool | None:
    words = folded(text)
    return True if _OPEN.fullmatch(words) else False if _CLOSED.fullmatch(words) else None


@lru_cache(maxsize=50_000)
def names_an_open_room(name: str) -> bool:
    """Only names that leave no doubt count: a lounge or a reception may well have walls."""
    words = folded(name)
    return bool(_OPEN_ROOM.search(words)) and not _SERVES_A_ROOM.search(words)


def is_compass_point(text: str) -> bool:
    """Takes "SW", "Nord-Ost" and "N or E", but no word such as "Sales" made of those letters."""
    words = folded(text)
    return bool(_COMPASS.fullmatch(words)) and not re.search(r"\b[nsewozlv]{4,}\b", words)


def yes_or_no(text: str) -> bool | None:
    if text in ("✓", "✔", "☑", "☒", "+", "●", "•"):
        return True
    if text in ("✗", "✘", "☐", "○") or (text and text in NOTHING):
        return False
    words = folded(text)
    return True if _YES.fullmatch(words) else False if _NO.fullmatch(words) else None
