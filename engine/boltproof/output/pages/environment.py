"""The one Jinja environment. Every page that boltproof prints or serves is rendered through it."""

import contextlib
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemBytecodeCache, FileSystemLoader, StrictUndefined
from jinja2.bccache import Bucket
from markupsafe import Markup, escape

from boltproof.common.resources import PACKAGE, resource_folder
from boltproof.output.language import current, figures, texts
from boltproof.output.pages import wording
from boltproof.output.pages.fonts import FACES, font_data_uri, shorten, visible
from boltproof.output.pages.nouns import nouns_for
from boltproof.output.pages.typeset import symbol


class _CompiledTemplates(FileSystemBytecodeCache):
    """Kept beside the package's compiled modules. An installation that is read-only compiles them each time."""

    def dump_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            super().dump_bytecode(bucket)


@cache
def environment() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(resource_folder("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        auto_reload=False,
        extensions=["jinja2.ext.i18n"],
        bytecode_cache=_CompiledTemplates(str(PACKAGE / "__pycache__"), "%s.template"),
    )
    # Jinja trusts a translation as markup, and a pack may bring its own.
    templates.install_gettext_callables(  # type: ignore[attr-defined]
        lambda message: escape(current().find(message)),
        lambda one, many, count: escape(current().plural(one, many, count)),
        newstyle=True,
    )
    templates.filters.update(shorten=shorten, symbol=symbol, utilisation=figures.utilisation, usage=figures.usage)
    templates.filters.update(translated=texts.text, prose=texts.prose, cited=texts.citation)
    templates.globals.update(words=wording, texts=texts, span=figures.span, language=current)
    templates.globals.update(nouns_for=nouns_for, faces=FACES, font_data_uri=font_data_uri)
    return templates


def render(template: str, /, **context: Any) -> Markup:
    """A template under `reports/`, with users' text escaped and its control characters made visible."""
    return Markup(visible(environment().get_template(template).render(context)))
