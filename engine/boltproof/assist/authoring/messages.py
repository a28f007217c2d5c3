"""Gathers every message that a report can print, as a gettext catalogue.

`python -m boltproof.assist.authoring.messages [LANGUAGE…]` brings the built-in catalogues up to date, and begins one
for each language that is named. The order is: the pages, the engine, the document's fields, the packs file by file.
"""

import io
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from babel import Locale, UnknownLocaleError
from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import write_po

from boltproof.assist.authoring.pack_messages import names, pack_messages
from boltproof.common.errors import BoltproofError
from boltproof.common.resources import PACKAGE, resource_folder
from boltproof.core import reasons
from boltproof.core.evaluation.pack import Pack, load_pack
from boltproof.core.packs.built_in import built_in_packs, frozen_packs
from boltproof.inputs.joint.loads import LOAD_KINDS
from boltproof.inputs.joint.model import Joint
from boltproof.inputs.joint.paperwork import PAPERWORK
from boltproof.inputs.reading.fields import describe_model
from boltproof.output.language import Key
from boltproof.output.language.catalogue import FOLDER, built_in_languages, key_of, read_catalogue
from boltproof.output.text.deliverables import LABELS

_PAGES = ("base.html", "report.html", "front.html", "macros/*.html", "sheets/*.html", "diagrams/*.html")
_CODE = ("output/pages/**/*.py", "assist/design/window_sheet.py", "output/language/*.py")
_HEADER = "# What a report prints, in {language}. docs/report.md says how to translate it."


class Source(NamedTuple):
    """Where a message is first met. `plural` is its English for a count other than one."""

    place: str
    plural: str = ""


def built_in_messages() -> dict[Key, Source]:
    found: dict[Key, Source] = {}
    for key, source in (*_of_pages(), *_of_engine(), *_of_packs()):
        found.setdefault(key, source)
    return found


def catalogue_for(pack: Pack, code: str) -> bytes:
    """What a company pack must translate for itself, with what it has translated already."""
    built_in = built_in_messages()
    own = {key: Source(place) for place, key in pack_messages(pack) if key not in built_in}
    wanted = own if code in built_in_languages() else built_in | own
    return _written(wanted, code, pack.resolved.files.translations.get(code, ""), pack.id)


def update(code: str) -> None:
    path = FOLDER / f"{code}.po"
    path.write_bytes(_written(built_in_messages(), code, path.read_text("utf-8") if path.exists() else "", str(path)))


def _written(messages: dict[Key, Source], code: str, earlier: str, name: str) -> bytes:
    try:
        locale = Locale.parse(code)
    except (ValueError, UnknownLocaleError):
        raise BoltproofError(f'"{code}" is not the code of a language. Use one such as tr, de or pt_BR.') from None
    translated = {key_of(message): message for message in read_catalogue(earlier, name, code) if message.id}
    catalogue = Catalog(locale, fuzzy=False)
    for (context, text), source in messages.items():
        english = (text, source.plural) if source.plural else text
        before = translated.get((context, text))
        kept = before if before and before.id == english else None
        message = catalogue.add(english, kept.string if kept else None, [(source.place, 0)], context=context or None)
        message.flags = {"fuzzy"} if kept and kept.fuzzy else set()
    write_po(written := io.BytesIO(), catalogue, width=0, omit_header=True, include_lineno=False)
    fields = f"Language: {code}", "Content-Type: text/plain; charset=utf-8", f"Plural-Forms: {catalogue.plural_forms}"
    header = [
        _HEADER.format(language=locale.english_name),
        'msgid ""',
        'msgstr ""',
        *(f'"{each}\\n"' for each in fields),
    ]
    return "\n".join(header).encode() + b"\n\n" + written.getvalue().rstrip() + b"\n"


def _of_pages() -> Iterator[tuple[Key, Source]]:
    kinds = ("jinja2.ext:babel_extract", resource_folder("reports"), _PAGES), ("python", PACKAGE, _CODE)
    for method, folder, patterns in kinds:
        for path in (path for pattern in patterns for path in sorted(folder.glob(pattern))):
            yield from _of_file(method, path, path.relative_to(folder).as_posix())


def _of_file(method: str, path: Path, place: str) -> Iterator[tuple[Key, Source]]:
    for _line, message, _comments, _context in extract_from_file(method, path, options={"silent": "false"}):
        one, many = (message, "") if isinstance(message, str) else message[:2]
        yield ("", one), Source(place, many)


def _of_engine() -> Iterator[tuple[Key, Source]]:
    stated = (each for name, each in vars(reasons).items() if name.isupper())
    for each in (*stated, LABELS):
        for text in [each] if isinstance(each, str) else each.values():
            yield ("", text), Source("core/reasons.py")
    yield from ((key, Source("fields")) for key in names(LOAD_KINDS))
    for path, field in describe_model(Joint).leaves():
        if path.partition(".")[0] not in PAPERWORK:
            yield ("", field.title), Source("fields")
            yield from ((key, Source("fields")) for key in names(field.scalar.choices if field.scalar else ()))


def _of_packs() -> Iterator[tuple[Key, Source]]:
    """Each library once, before the packs that share it. Earlier versions add the texts that have changed since."""
    today = [each for name in built_in_packs() for each in pack_messages(load_pack(name))]
    for place, key in sorted(today, key=lambda each: (each[0].partition("/")[0] in built_in_packs(), each[0])):
        yield key, Source(place)
    for name in sorted({frozen.path.stem for frozen in frozen_packs()}):
        yield from ((key, Source(name)) for _place, key in pack_messages(load_pack(name)))


if __name__ == "__main__":
    for language in dict.fromkeys([*built_in_languages(), *sys.argv[1:]]):
        update(language)
