"""What a space is for, from its name in the languages that drawings and models come in.

The patterns see `folded` text: lower case, without accents or punctuation.
"""

import re
from collections.abc import Iterable
from enum import Enum, auto

from ...model.numerals import folded
from .spaces import Use


class Purpose(Enum):
    ROOM = auto()
    OPEN_PLAN = auto()
    HALL = auto()
    """A lobby or an anteroom. It is an open room, unless the corridor has to run through it."""
    SERVICES = auto()
    """Toilets, plant rooms and garages, which their pipes, ducts and ramps hold in place."""
    CORRIDOR = auto()
    STAIRS = auto()
    LIFT = auto()
    SHAFT = auto()
    """Also a void, or any other part of a storey that has no floor to use."""
    OUTSIDE = auto()

    @property
    def use(self) -> Use:
        if self in (Purpose.LIFT, Purpose.SHAFT):
            return Use.BLOCKED
        return Use.__members__.get(self.name, Use.ROOM)


_WORDS = (
    # These come first, since they hold a word of another kind: "lift lobby", "stair store".
    (
        Purpose.SERVICES,
        r"(?:lift|elev\w*) (?:eq\w*|mach\w*|motor|control)\b.*|aufzugs?(?:maschinen|technik)\w*",
    ),
    (
        Purpose.CORRIDOR,
        r"(?:lift|elev\w*) (?:lobby|hall|landing)|aufzugs?vor\w+|lifthal|лифтовои холл",
    ),
    (
        Purpose.ROOM,
        r"stor(?:e|age|eroom)?|closet|cupboard|\w*lager|abstell\w*|circulation desk",
    ),
    (
        Purpose.CORRIDOR,
        r"corridors?|corr|hall ?ways?|circulation|circ|passage(?:way)?s?|aisle|walkway|landing"
        r"|\w*flure?|\w*korridor\w*|(?:lauben|verbindungs|durch|mittel)?gang|verkehrs\w+"
        r"|erschliessung\w*|diele|couloirs?|degagements?|dgt|circulations|paliers?|coursive"
        r"|pasillos?|corredor(?:es)?|distribuidor|circulacion|circulacao|passadis|corridoio?"
        r"|disimpegno|verkeers\w+|overloop|gangareal|\w*kaytava|korytarz|komunikacja|chodba"
        r"|folyoso|koridor\w*|hodnik|коридор\w*|\w*(?:廊下|通路|走廊|走道|过道|복도)\w*",
    ),
    (
        Purpose.STAIRS,
        r"stairs?|stair(?:case|well|way|hall)s?|\w*treppen?(?:haus|raum)?|trh|\w*stiegen?(?:haus)?"
        r"|escaliers?|escaleras?|escadas?|escala|scal[ae]|trap|trapp\w*|\w*porras(?:huone)?"
        r"|schody|klatka|schodiste|lepcso\w*|merdiven|лестни\w+|\w*(?:階段|楼梯|樓梯|계단)\w*",
    ),
    (
        Purpose.LIFT,
        r"lifts?|elevators?|elev|\w*aufzug\w*|aufzuge|fahrstuhl\w*|lift(?:schacht|shaft)"
        r"|ascenseurs?|ascensor(?:e|es)?|elevador(?:es)?|hiss|heis|hissi|winda|vytah|asansor"
        r"|лифт\w*|\w*(?:エレヘ\w*|电梯|電梯)\w*",
    ),
    (
        Purpose.SHAFT,
        r"shafts?|risers?|ducts?|chase|void|open to below|plenum|\w*schachte?|luftraum|gaines?"
        r"|vide|tremie|patinillo|hueco|cavedio|\w*schakt|\w*sjakt|skakt|\w*kuilu|szacht|sachta"
        r"|шахта|\w*(?:吹抜|管井|竖井)\w*",
    ),
    (
        Purpose.OUTSIDE,
        r"balcon(?:y|ies|e)?|\w*balkon\w*|balkong|\w*terr?a(?:ce|sse|za|zza|zzo|s)|loggia|patio"
        r"|courtyard|(?:innen|licht)hof|cortile|carport|porch|^roof$|^dach$|toiture|parveke"
        r"|балкон|лоджия|терраса",
    ),
    (
        Purpose.SERVICES,
        r"wcs?|\w*toilet\w*|rest ?rooms?|rr|washrooms?|lavator\w+|bath(?:room)?s?|showers?|^bad"
        r"|dusche\w*|sanita\w+|aseos?|banos?|bagn[oi]|banheiros?|toalet\w*"
        r"|санузел|\u0441 \u0443|туалет"
        r"|(?:mech(?:anical)?|elec(?:trical)?|plant)(?:$| ?(?:rm|room|eq\w*))"
        r"|boiler|switchgear|ahu"
        r"|(?:haus)?technik(?:raum|zentrale)?|heiz(?:ung|raum)|hausanschluss\w*|local technique"
        r"|\w*(?:heiz|luftungs|kalte)zentrale|rlt|nshv|bmz|trafo\w*|\w*garage|parking|parken"
        r"|chaufferie|techniek|technische ruimte|teknisk|\w*(?:便所|卫生间|機械室)\w*",
    ),
    (
        Purpose.OPEN_PLAN,
        r"open (?:plan|office|space|work\w*)|openspace|grossraum\w*|burolandschaft|lounge"
        r"|waiting|warte\w+|attente|espera|plateau|kantoortuin|\w*landska[pb]",
    ),
    (
        Purpose.HALL,
        r"lobby|foyer|^(?:main )?hall?$|entrance|entry|vest|vestibul[eo]|anteroom|air ?lock|atrium"
        r"|reception|empfang|(?:haupt|neben)?eingang|eingangs(?:halle|bereich)|windfang|vorraum"
        r"|schleuse|entree|sas|accueil|entrada|atrio|ingresso|холл|тамбур|вестибюль|прихожая",
    ),
)
_PATTERNS = tuple((purpose, re.compile(rf"\b(?:{words})\b")) for purpose, words in _WORDS)


def purpose_of(name: str, categories: Iterable[str] = ()) -> Purpose:
    """The name decides. The categories are asked only if it says nothing."""
    for text in (name, *categories):
        # A number may be written on to the word, as in "Corridor3".
        words = " ".join(re.sub(r"\d+", " ", folded(text)).split())
        for purpose, pattern in _PATTERNS:
            if pattern.search(words):
                return purpose
    return Purpose.ROOM
