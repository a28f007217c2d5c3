"""Translates the English that a result holds, by looking it up. Users' own text is never passed through here."""

import re
from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from string import ascii_lowercase

from boltproof.core.result import Citation
from boltproof.output.language import _, current
from boltproof.output.language.figures import span, with_decimal_sign
from boltproof.output.language.sentences import SENTENCES

NAME, CLAUSE, SOURCE = "name", "clause", "source"
"""The contexts of a choice or a name in a table, of the words of a clause, and of what names a publication."""

RANGE_ENDS = (", lowest", ", highest")
_REFERENCE = re.compile(r"(?:\b[A-Z]+[ -]?)?[^\s,;]*\d[^\s,;]*|\b[A-Z]\b")
_BREAK = re.compile(r"(?<=[.?!:)]) ")
_MOST_PARTS = 12
_QUANTITY = re.compile(r"(?P<key>[a-z][a-z0-9 ]*?) (?P<figure>−?\d[^ ]*)")
_SPAN = re.compile(r"(?P<low>\d[\d.\u00a0]*) to (?P<high>\d\S*(?:\u00a0\S+)*)")


def text(english: str) -> str:
    """One whole text of a pack, such as a title."""
    if ("", english) not in current().messages and english.endswith(RANGE_ENDS):
        title, _comma, end = english.rpartition(", ")
        if end == "lowest":
            return _("%(title)s, lowest", title=text(title))
        return _("%(title)s, highest", title=text(title))
    return current().find(english)


def name(english: str) -> str:
    """A choice, or a word from a pack's table. A designation such as M10 has no translation, and needs none."""
    return current().find(english, NAME) if has_words(english) else english


def source(english: str) -> str:
    """Some sources are described and not named. The title of a real publication is its own translation."""
    return current().find(english, SOURCE) if has_words(english) else english


def listed(english: str) -> str:
    """Texts that the engine joined with semicolons, such as the editions of a pack and its bases."""
    language = current()
    return text(english) if ("", english) in language.messages else "; ".join(map(prose, english.split("; ")))


def has_words(english: str) -> bool:
    return bool(re.search(r"\b[a-z]{2}|\b[A-Z][a-z]{3}", english))


def clause_shape(english: str) -> tuple[str, dict[str, str]]:
    """One message serves every clause of its shape: "table 21" is "table %(a)s", with 21 for `a`."""
    references: dict[str, str] = {}

    def stand_in(found: re.Match[str]) -> str:
        references[letter := ascii_lowercase[len(references)]] = found[0]
        return f"%({letter})s"

    return _REFERENCE.sub(stand_in, english.replace("%", "%%"), count=len(ascii_lowercase)), references


def clause(english: str) -> str:
    shape, references = clause_shape(english)
    return current().find(shape, CLAUSE) % references if has_words(shape) and not current().is_english else english


def citation(cited: Citation) -> str:
    return ", ".join(filter(None, (source(cited.short or cited.title), clause(cited.clause))))


def prose(english: str) -> str:
    """Sentences of packs and of the engine, run together as in a cause. One that is not known stays in English."""
    if current().is_english:
        return english
    parts, done = _BREAK.split(english), []
    while parts:
        taken, translated = _next_sentence(parts[:_MOST_PARTS])
        done.append(translated)
        del parts[:taken]
    return " ".join(done)


def figure(english: str) -> str:
    """A quantity, or a range such as "28.7 to 45.8 N·m"."""
    ends = _SPAN.fullmatch(english)
    return with_decimal_sign(span(ends["low"], ends["high"]) if ends else english)


def lower_first(words: str) -> str:
    """As a title reads within a sentence. An abbreviation keeps its capitals."""
    if words[1:2].isupper():
        return words
    first = {"I": "ı", "İ": "i"}.get(words[:1], words[:1]) if _has_dotless_i() else words[:1]
    return first.lower() + words[1:]


def upper_first(words: str) -> str:
    return ("İ" if words[:1] == "i" and _has_dotless_i() else words[:1].upper()) + words[1:]


def joined(items: Iterable[str]) -> str:
    *first, last = [*items] or [""]
    return _("%(first)s and %(last)s", first=", ".join(first), last=last) if first else last


def subject(names: Iterable[str]) -> str:
    """What a part's packs check, as in "Shaft and parallel key"."""
    first, *others = map(text, names)
    return joined([first, *map(lower_first, others)])


def _has_dotless_i() -> bool:
    return current().code.partition("_")[0] in ("tr", "az")


def _next_sentence(parts: list[str]) -> tuple[int, str]:
    """The longest text of a pack that these parts begin with, or else the shortest sentence of the engine."""
    starts = [(count, " ".join(parts[:count])) for count in range(1, len(parts) + 1)]
    for count, start in reversed(starts):
        if ("", start) in current().messages:
            return count, text(start)
    for count, start in starts:
        for message, pattern in _patterns():
            if found := pattern.fullmatch(start):
                return count, _(message, **{key: _filling(key, part) for key, part in found.groupdict().items()})
    return 1, text(parts[0]) if " " in parts[0] else parts[0]


@cache
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    """No placeholder takes in the end of a sentence, unless it stands between quotation marks."""

    def pattern(message: str) -> re.Pattern[str]:
        pieces = ["", *re.split(r"%\((\w+)\)s", message.replace("%%", "%"))]
        filled = (
            re.escape(piece) if n % 2 == 0 else f"(?P<{piece}>{_QUOTED if before.endswith(chr(34)) else _BARE})"
            for n, (before, piece) in enumerate(pairwise(pieces))
        )
        return re.compile("".join(filled))

    return [(message, pattern(message)) for message in SENTENCES]


_QUOTED, _BARE = r'[^"]{0,400}', r"(?:(?![.?] [A-Z]).){1,2000}?"


def _filling(placeholder: str, english: str) -> str:
    """See sentences.py for what the name of a placeholder means."""
    match placeholder.rstrip("0123456789"):
        case "title":
            return text(english)
        case "word":
            return name(english)
        case "phrase":
            return prose(english)
        case "figure":
            return figure(english)
        case "sentence":
            return prose(f"{english}.").removesuffix(".")
        case "keys":
            found = ((key, _QUANTITY.fullmatch(key)) for key in english.split(", "))
            return "; ".join(f"{name(of['key'])} {with_decimal_sign(of['figure'])}" if of else key for key, of in found)
        case "either":
            return _(" or ").join(english.split(" or "))
    return english
