"""The words that head the columns of a room list.

They are English, German, French and Spanish, and the commonest of some other languages. Patterns
are matched against `folded` text, and each gives the points that its words are worth for a role.
"""

import re
from collections.abc import Mapping
from functools import lru_cache

from ....model.numerals import folded
from ..values.measures import PERSON, m2_per_unit_in, standard_in, without_units

_ROOM = (
    r"rooms?|rm|spaces?|raum|rae?ume|local|locaux|locales|pieces?|salles?|espaces?|espacios?|salas?"
    r"|estancias?|recintos?|habitacion(?:es)?|ambientes?|dependencias?|ruimtes?|vano|locale|stanza"
    r"|offices?|bue?ros?|bureaux?|despachos?|zimmer"
)
_OF = r"(?:of |der |de |du |des |del |de la |d |van )?"
_NUMBER = r"number|numbers|no|nos|nr|num|n o|n|nummer|numero|#"
_GROUP = (
    r"departments?|dept|dep|groups?|teams?|abteilung(?:en)?|abt|gruppe|departements?|dpt|groupe"
    r"|equipe|departamentos?|depto|dpto|grupo|equipo|afdeling|groep|reparto|dipartimento|gruppo"
)
_WIDER_GROUP = (
    r"division|business unit|org unit|organi[sz]ation|faculty|institute|chair|section|cluster"
    r"|tenant|functional area|\w*bereich|referat|amt|dezernat|sachgebiet|lehrstuhl|institut"
    r"|nutzer|oe|org\w* ?einheit|fakultat|\w+gruppe|services?|direction|pole|entite|secteur"
    r"|servicio|seccion|sector|direccion|area funcional|unidad funcional|setor|settore"
)
_PEOPLE = (
    r"occupan\w+|people|persons?|person[aeio]\w*|personne\w*|pers|pessoas|pax|staff|employees"
    r"|head ?count|hc|fte|etp|vza|vzae|users|work(?:station|place)s?|desks?|arbeitspla?e?tze|ap|ma"
    r"|mitarbeite\w+|bescha?e?ftigte|belegung|effectifs?|postes|agents|puestos|empleados|usuarios"
    r"|ocupantes|medewerkers|werkplekken|addetti|utenti|osob\w*|человек|人数"
)
_LEAST = r"(?:min\w*|least|smallest)"
_WIDTH = r"(?:(?:room |clear |lichte )?(?:width|\w*breite|largeur|ancho|anchura|breedte|larghezza))"
_ASPECT = r"(?:aspect(?: ratio)?|seitenverha?e?ltnis|proportions?|proporcion|elancement|verhouding)"
NEARNESS = (
    r"ad[jyi]acen\w+|neighbou?r\w*|near\w*|close to|next to|proximi\w+|prossimita|relations?\w*"
    r"|rel chart|affinit\w+|\w*nae?he|nachbar\w*|benachbart\w*|neben|\w*beziehung\w*|angrenz\w+"
    r"|voisin\w*|contigu\w+|liaisons?|proche|pres de|cerca\w*|junto a|relacion\w*|relazion\w+"
    r"|vicin\w+|nabij\w*|naast|relaties?\w*|grenst aan"
)
_ROLES: dict[str, list[tuple[int, str]]] = {
    "name": [
        (9, rf"(?:{_ROOM}|program|programme) ?(?:name|naam|title|bezeichnung)"),
        (9, rf"(?:name|nom|nombre|nome|designation|denominacion|intitule) {_OF}(?:{_ROOM})"),
        (8, r"name|bezeichnung|benennung|nom|nombre|nome|naam|designation|denominacion|libelle"),
        (7, rf"{_ROOM}|intitule|zone name|nom de (?:la )?zone|nombre de (?:la )?zona|zonenname"),
        (6, rf"(?:{_ROOM}) ?(?:type|typ|art|description|function|use|nutzung)|long ?name"),
        (6, rf"(?:type|tipo) {_OF}(?:{_ROOM})|accommodation"),
        (6, r"(?:sub|sous|unter|teil|deel|sotto) ?(?!total|summe|tota)\w{3,}"),
        (5, r"description|descripcion|omschrijving|beschreibung|descrizione|item"),
        (4, r"function|funktion|fonction|funcion|nutzung|use|usage|uso|type|typ|tipo|program"),
        (3, rf"(?:{_ROOM}|name|bezeichnung) .*"),
    ],
    "group": [
        (9, rf"(?:(?:name|nom|nombre) {_OF})?(?:{_GROUP})(?: ?s?name)?"),
        (8, rf"(?:\w+ )?(?:{_GROUP})(?: (?!no|nr|num|code|id|head|lead|manager|total)\w+)?"),
        (7, rf"(?:{_WIDER_GROUP})(?: name| utilisat\w+)?|(?:unidad|unite) organi\w+"),
        (6, rf"\w+ (?:{_WIDER_GROUP})|organi[sz]ational unit"),
        (5, r"(?:zone |zonen|raum|room |space )?(?:category|kategorie)|categori[ae](?: de \w+)?"),
        (4, r"zone|zona|suite(?: name)?|unit|unite|unidad|einheit|area|cost cent\w+|kostenstelle"),
        (3, r"zone name"),
    ],
    "count": [
        (9, r"count|quantity|qty|qnty|anzahl|anz|menge|stue?ck(?:zahl)?|stk|quantite|qte|qt"),
        (9, r"nbr?e?|antal|ilosc|liczba|pocet|maara|количество|кол во|数量"),
        (9, r"nombre|cantidad|cant|ctd|uds?|unidades|aantal|quantita|qta|quantidade|qtde?"),
        (9, rf"(?:{_ROOM}|unit) ?(?:count|quantity|qty|anzahl|zahl)"),
        (9, rf"(?:{_NUMBER}|count|qty|quantity) (?:of )?(?:rooms|spaces|units|offices|off)"),
        (9, rf"(?:anzahl|anz|zahl|nombre|nbr?e?|cantidad|cant|aantal) {_OF}(?:{_ROOM}|unites)"),
        (9, rf"(?:{_NUMBER}) de (?=\w+[sx]$)(?:{_ROOM}|unidades|unites)"),
        (8, r"(?:count|quantity|qty|number|no|anzahl) (?:required|req|reqd|needed|proposed|soll)"),
        (8, r"(?:required|proposed|future|new|total|soll) (?:count|quantity|qty|rooms|anzahl)"),
        (8, r"how many"),
        (7, rf"(?:{_NUMBER}|anzahl|nombre|nbr?e?|cantidad) (?:of|de|der|d) \w+ (?:{_ROOM}).*"),
        # The second word of "Count lockers" may mean anything.
        (1, r"(?:count|quantity|qty|anzahl|anz|stue?ck|quantite|cantidad|aantal) \w+(?: \w+)?"),
        (5, r"(?:current|existing|ist) (?:count|quantity|qty|rooms|anzahl)"),
        (5, r"rooms|spaces|units|rae?ume|amount|locaux|pieces|unites|salas|offices"),
    ],
    "number": [
        (9, rf"(?:{_ROOM}|zone|zonen|door|tur) ?(?:{_NUMBER}|id|code|ref)"),
        (9, rf"(?:{_NUMBER}|code|codigo) {_OF}(?:{_ROOM}|zone|zona)"),
        (5, r"id|code|codigo|ref|reference|pos|position|lfd nr|item|item no|mark|clave"),
        (3, _ROOM),
    ],
    "count or number": [(7, _NUMBER)],
    "daylight": [
        (9, r".*(?:daylight|day light|natural light|tageslicht|lumiere|luz|daglicht|luce).*"),
        (8, r".*(?:eclairage naturel|iluminacion natural|belichtung|premier jour).*"),
        (6, r"(?:needs? |mit |avec |con )?(?:windows?|fenster|fenetres?|ventanas?)(?: \w+)?"),
        (4, r"exterior|facade|fassade|fachada|jour"),
    ],
    "no daylight": [
        (10, r"windowless|fensterlos|innenliegend|dunkelraum|aveugle|interior|internal|dark"),
        (10, r"(?:no|without|ohne|kein|sans|sin) (?:day ?light|windows?|tageslicht|fenster"
             r"|fenetres?|lumiere|luz|ventanas?)(?: \w+)?"),
    ],
    "floor": [
        (10, r"allowed floors"),
        (8, r"(?:home |preferred |required |building )?(?:floors?|level|lvl|store?y)"
            rf"(?: (?:name|{_NUMBER}))?"),
        (8, r"\w*geschoss(?:name)?|etage|ebene|stockwerk|niveau|planta|piso|nivel|verdieping"),
        (7, r"(?:nom|nombre) (?:de l|d|de|del) (?:etage|piso|planta)|bouwlaag|andar|pavimento"),
        (7, r"piano"),
    ],
    "unit": [(5, r"units?|uom|einheit|me|unite|unidad|u|ud|eenheid|area units?")],
    "people": [
        (8, rf".*\b(?:{_PEOPLE})\b.*"),
        (5, r".*\b(?:seats?|capacit\w+|capacidad|kapazitat|\w*platze|places|plazas|aforo|beds"
            r"|betten|lits|camas|pupils|students|children|kinder|schuler)\b.*"),
    ],
    "standard": [(3, r"(?:space |fla?e?chen)?(?:standard|norm|richtwert)")],
    "open": [
        (9, r"(?:is )?(?:open|offen|ouverte?|abiert[oa]|aperto)(?: plan| room| space)?"),
        (9, r"(?:open|offen|ouvert|abierto) (?:or |oder |ou |o )?"
            r"(?:closed|enclosed|geschlossen|ferme|cerrado)|enclosure"),
    ],
    "no open": [(9, r"enclosed|closed|cellular|geschlossen|fermee?|cloisonnee?|cerrad[oa]")],
    "width": [(9, rf"(?:{_LEAST} ?{_WIDTH}|{_WIDTH} {_LEAST})(?: in| en)?(?: [cm]?m| ft)?")],
    "aspect": [
        (9, rf"(?:max\w* )?{_ASPECT}(?: limit| max\w*)?|max\w* (?:side )?ratio|ratio max\w*"),
    ],
    "near": [(8, rf"(?:\w+ ){{0,2}}(?:{NEARNESS})(?: \w+){{0,2}}")],
    "notes": [
        (9, r".*\b(?:not[ae]s?|remarks?|comments?|\w*merkung\w*|hinweis\w*|kommentar\w*|notiz\w*"
            r"|erlauterung\w*|remarques?|comm?entai?r\w+|observ\w+|osservazion\w+|obs|toelichting"
            r"|uwagi|poznamk\w+|примечани\w+)\b.*"),
    ],
    "other": [
        (5, r"[wdlhbt](?: m| mm| cm| ft)?"),
        (5, r".*\b(?:width|depth|length|height|breite|tiefe|lae?nge|\w*hoe?he|largeur|longueur"
            r"|hauteur|ancho|largo|altura|volume\w*|perimet\w+|umfang|ratio|colou?r|farbe|cost"
            r"|price|preis|kosten|prix|precio|priorit\w+|prio|phase|year|date|status|finish\w*"
            r"|orient\w+|ausrichtung|himmelsrichtung|privacy)\b.*"),
        (5, r"(?:\w+ )?(?:of |de )?(?:doors|windows|tue?ren|fenster|portes|fenetres|puertas"
            r"|ventanas)"),
    ],
}  # fmt: skip
_PATTERNS = {
    role: [(score, re.compile(pattern)) for score, pattern in patterns]
    for role, patterns in _ROLES.items()
}

_AREA = re.compile(
    r"\b(?:\w*fla?e?chen?(?:bedarf)?|\w*gro?e?sse|(?:net|gross)?(?:floor|room)?areas?|sizes?"
    r"|surfaces?|surf|superficies?|sup|taille|tamano|opp|\w*oppervlakte?|metraje|metratura|footage"
    r"|nuf|nf|hnf|nrf|ngf|bgf|su|sdo|shab|nia|gia|nla|nfa|gfa|nvo|bvo|powierzchnia|yta|areal"
    r"|plocha|pinta ala|terulet|alan"
    r"|площадь)\b|面[積积]"
)
_PER_PERSON = re.compile(
    rf"\b(?:per|pro|je|par|por|m2|qm|sqm|sf|ft2|area) (?:{PERSON}|student|bed)\b"
)
_NOT_AREA = re.compile(
    r"%|[$€£]"
    r"|\b(?:[ck]umul\w*|acumul\w*|running)\b"
    r"|\b(?:diff\w*|delta|variance|abweichung|ecart|factor|faktor|ratio|cost|price|rent|kosten|miete"
    r"|wall|ceiling|window|glazing|door|murs?|volume\w*|m3|(?:wand|fenster|decken|tur)\w*|placed)\b"
)
_TOTAL = re.compile(
    r"\b(?:(?:sub|sous ?)?total[ea]?s?|totaal|tot|sum|suma|somme|summe\w*|\w*gesamt\w*|ges|extended"
    r"|ext|combined|globale?)\b"
)
_EACH = re.compile(
    r"\b(?:each|ea|per|unit|einzel\w*|je|pro|par|por|unitaires?|unitari[ao]|c u|ud|raumgro?e?sse"
    rf"|(?:{_ROOM})(?= (?:size|area))|(?<=m2 )(?:{_ROOM})|(?<=area )(?:{_ROOM}))\b"
)
_ASKED = re.compile(
    r"\b(?:requ\w+|target|program\w*|brief\w*|asked|proposed|min\w*|soll\w*|\w*bedarf|demandee?"
    r"|souhaitee?|besoin|solicitada|necesaria)\b"
)
_NET = re.compile(r"\b(?:net\w*|usable|nutz\w+|nuf|nf|hnf|nia|nsf|nasf|utiles?|util|su|nvo)\b")
_LESSER = re.compile(
    r"\b(?:gross\w*area|gross|brut\w*|bgf|gia|gfa|gsf|bvo|construida|actual|existing|current"
    r"|planned|ist\w*|bestand\w*|existante?|actuelle|reelle|real|max\w*)\b"
)


@lru_cache(maxsize=5_000)
def meanings(header: str) -> Mapping[str, int]:
    """Gives the roles that a column with this heading may have, each with up to about 10 points."""
    if not 0 < len(header) <= 100 or header[0].isdigit():
        return {}
    # A narrow column breaks its heading anywhere, with or without a hyphen.
    whole = re.sub(r"\xad\s*|(?<=[^\W\d])[-\u2010\u2011¬]\s*(?=[^\W\d])", "", header)
    mended = [whole, *(whole[:k] + whole[k + 1 :] for k, c in enumerate(whole[:25]) if c == " ")]
    if whole == header and (found := _meanings(header)):
        return found
    readings = map(_meanings, dict.fromkeys((header, *map(str.lower, mended))))
    return max(readings, key=lambda found: max(found.values(), default=0))


def _meanings(header: str) -> dict[str, int]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", header)
    bare = folded(re.sub(r"[(\[].*?[)\]]", " ", spaced))
    found: dict[str, int] = {}
    # "Anzahl / Quantity" says the same in two languages.
    wordings = {folded(spaced), bare, *map(folded, spaced.split("/")[:1])}
    for role, patterns in _PATTERNS.items():
        for words in wordings:
            if scores := [score for score, pattern in patterns if pattern.fullmatch(words)]:
                found[role] = max(*scores, found.get(role, 0))
    if found.keys() & {"other", "people"}:
        found.pop("count", None)  # "Number (people)" counts no rooms.
        found.pop("count or number", None)
    if found.get("count") == 9:
        found.pop("number", None)  # "Number of rooms" is no number of a room.
    areas = _area_meanings(header, folded(spaced))
    if "standard" in areas:
        return areas
    return found | areas


def says_count(text: str) -> bool:
    return meanings(text).get("count", 0) >= 7


def says_total(header: str) -> bool:
    return bool(_TOTAL.search(folded(header)))


def says_each(header: str) -> bool:
    return bool(_EACH.search(folded(header)))


def _area_meanings(header: str, words: str) -> dict[str, int]:
    has_unit = m2_per_unit_in(header) is not None
    if _PER_PERSON.search(words) and (has_unit or _AREA.search(words)) and not standard_in(header):
        return {"standard": 8}
    if _NOT_AREA.search(words) or standard_in(header):
        return {"other": 5} if has_unit or _AREA.search(words) else {}
    total, each = _TOTAL.search(words), _EACH.search(words)
    if not (has_unit or _AREA.search(words)):
        if total and len(words.split()) == 1:
            return {"total": 3}
        return {"area": 3} if words in ("each", "soll", "einzeln", "unitaire") else {}
    score = 7 + 2 * bool(each) + 2 * bool(_ASKED.search(words)) + bool(_NET.search(words))
    score -= 4 * bool(_LESSER.search(words)) + (len(without_units(words).split()) > 4)
    return {"total": score} if total and not each else {"area": score}
