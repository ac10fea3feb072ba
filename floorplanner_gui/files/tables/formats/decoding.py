"""From bytes to text, for a file that does not say how it was saved."""

import codecs
import re
from contextlib import suppress

from ....model import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = ("äöüßé", "àâçèéêëîïôùûœ", "áéíóúñü¿¡", "àèéìòù", "áâãàçéêíóôõú", "åäöæøé")
_ALPHABETS = {
    "cp1252": _WESTERN,
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýžľôä", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    "cp1254": ("çğıöşüİ",),
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
    "cp1251": ("".join(map(chr, range(0x430, 0x460))),),
}
"""Code pages, the commonest first, with the letters of each language that is saved in them."""
_SIGNS = "²³°ºª€£§×½¼·•–—‘’“”„«»…±№\xa0"
_NO_WORD = re.compile(
    r"[a-zA-Z][\u0400-\u04ff]|[\u0400-\u04ff][a-zA-Z]|[\u0430-\u045f][\u0400-\u042f]"
)
"""Cyrillic beside Latin, or a capital inside a word."""
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_SAMPLE_BYTES = 100_000


def decode(content: bytes, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    """The text, and a warning if its code page is a guess."""
    if encoding := encoding or _unicode_encoding(content):
        try:
            return content.decode(encoding).lstrip("\ufeff"), ()
        except LookupError:
            raise InputError(f"there is no encoding named “{encoding}”") from None
        except ValueError:
            raise InputError(f"it is cut off, or is not {encoding} text") from None
    content = content.removeprefix(codecs.BOM_UTF8)
    with suppress(UnicodeDecodeError):
        return _without_double_encoding(content.decode()), ()
    sample = content[:_SAMPLE_BYTES].decode(errors="surrogateescape")
    if len(re.findall(r"[\xa0-\u017f]", sample)) >= max(len(_STRAY_BYTE.findall(sample)) / 2, 1):
        # UTF-8 that was added to in another program.
        text = content.decode(errors="surrogateescape")
        return _STRAY_BYTE.sub(
            lambda m: bytes([ord(m[0]) & 255]).decode("cp1252", "replace"), text
        ), ()
    page, certain = _code_page(content[:_SAMPLE_BYTES])
    text = content.decode(page, "replace")
    if certain:
        return text, ()
    return text, (f"The file was read as {page} text. If names look wrong, set --encoding.",)


def _unicode_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:2000]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _without_double_encoding(text: str) -> str:
    """Excel opens UTF-8 as a code page, and then saves "mÂ²" for "m²"."""
    if "Ã" in text or "Â" in text:
        with suppress(UnicodeError):
            return text.encode("cp1252").decode().lstrip("\ufeff")
    return text


def _code_page(sample: bytes) -> tuple[str, bool]:
    # A room list has too few words for charset-normalizer to tell the Latin code pages apart.
    fits = {page: _fit(sample.decode(page, "replace"), page) for page in _ALPHABETS}
    best = max(fits, key=lambda page: fits[page])
    if fits[best] < 0.9:
        from charset_normalizer import from_bytes

        asian = ["cp932", "gb18030", "cp949", "cp950", "cp1253", "cp1255", "cp1256"]
        match = from_bytes(sample, cp_isolation=asian).best()
        if match and re.search(rb"[\x80-\xff]{4}", sample):
            return match.encoding, False
    return best, best == "cp1252" and fits[best] == 1


def _fit(text: str, page: str) -> float:
    """The share of characters beyond ASCII that one language accounts for."""
    foreign = re.findall(r"[^\x00-\x7f]", text)
    if not foreign or _NO_WORD.search(text):
        return 0.0
    # Signs and capitals do not stand in the middle of a word.
    misplaced = sum(
        not letter.islower() and letter not in "’–—\xa0·"
        for letter in re.findall(r"(?<=[a-z])[^\x00-\x7f](?=[a-z])", text)
    )
    known = max(
        sum(map(set(letters + letters.upper() + _SIGNS).__contains__, foreign))
        for letters in _ALPHABETS[page]
    )
    return (known - misplaced) / len(foreign)
