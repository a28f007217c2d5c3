"""The routes. They serve the page's own script, and are no interface for other programs."""

import os
from collections.abc import Sequence
from pathlib import Path

from flask import Flask, Response, abort, request, send_from_directory
from werkzeug.exceptions import BadRequest, HTTPException

from boltproof.audit.ledger.record import record_check
from boltproof.batch import Batch, Upload
from boltproof.common.errors import BoltproofError
from boltproof.common.resources import resource_folder
from boltproof.core.evaluation.pack import Pack
from boltproof.inputs.joint.model import FORMAT
from boltproof.inputs.joint.part import PART_FORMAT
from boltproof.inputs.reading.emit import write_tree
from boltproof.inputs.reading.tree import read_tree
from boltproof.inputs.register.kinds import is_register
from boltproof.output.pages.fonts import FACES, font_file
from boltproof.version import __version__
from boltproof.web import panels, registers, sign_off
from boltproof.web.columns import describe_columns
from boltproof.web.draft import LAYOUTS, Draft, Printing, languages, opened_joint
from boltproof.web.form import describe_form, fitting
from boltproof.web.guards import MAX_REQUEST_BYTES, guard
from boltproof.web.html import render
from boltproof.web.kinds import kinds_of, parts_of
from boltproof.web.records import Query, Records
from boltproof.web.requests import InMemory, Reply, attachment, sent, upload, uploads
from boltproof.web.shelf import Shelf
from boltproof.web.wording import on_the_page

_ASSETS = Path(__file__).with_name("assets")
# Windows takes these from its registry, where .js is often text/plain, which a browser will not run.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(shelf: Shelf, trust: Sequence[Path] = (), ledger: Path | None = None) -> Flask:
    """`trust` holds the certificates against which the signatures of a report are checked."""
    app = Flask(__name__, static_folder=None)
    app.request_class = InMemory
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app)
    app.register_error_handler(Exception, _refusal)
    routes = _Routes(shelf, trust, ledger)
    app.add_url_rule("/", view_func=routes.index)
    app.add_url_rule("/assets/<name>", view_func=_asset)
    for route in (routes.open, routes.check, routes.download, routes.record, routes.sign, routes.ledger):
        app.add_url_rule(f"/{route.__name__}", view_func=route, methods=["POST"])
    return app


class _Routes:
    def __init__(self, shelf: Shelf, trust: Sequence[Path], ledger: Path | None) -> None:
        self.shelf, self.trust, self.path = shelf, trust, ledger
        self._records = Records(ledger) if ledger else None
        self.page = render(
            "page.html",
            offers=shelf.offers,
            kinds=kinds_of(shelf),
            parts=parts_of(shelf),
            ledger=ledger,
            languages=languages(shelf),
            format=FORMAT,
            part_format=PART_FORMAT,
            version=__version__,
            limit=MAX_REQUEST_BYTES,
        )

    def index(self) -> str:
        return self.page

    def open(self) -> Reply:
        file = self._file()
        if sign_off.is_report(file):
            return self._desk().screen(file) | {"name": file.name}
        if not is_register(file.name, file.content):
            return {"joint": opened_joint(file.content, file.name)}
        if request.args.get("view") == "columns":
            parts = self._parts()
            form = describe_form(parts or tuple(offer.pack for offer in self.shelf.offers), bool(parts))
            return {"matching": describe_columns(file, next(iter(uploads("columns")), None), parts), "form": form}
        if (row := sent(registers.Choices).row) is not None:
            return registers.register_row(self._register(), row, request.form.getlist("pack"))
        return {"register": registers.register_table(self._register(), self.shelf)}

    def check(self) -> Reply:
        draft, view = sent(Draft), request.args.get("view", "result")
        if view == "result":
            return panels.checked(draft, self.shelf, request.get_json().get("formFor"))
        return panels.fixes(draft, self.shelf) if view == "fixes" else panels.working(draft, self.shelf, view)

    def download(self) -> Response:
        name, content = self._download(request.args.get("kind", ""))
        return attachment(content, name)

    def record(self) -> Reply:
        path = self.records.path
        if request.is_json:
            result = (draft := sent(Draft)).result(self.shelf)
            number = record_check(path, result, draft.pdf(result)).number
            return {"entry": number, "report": self.records.report_to_sign(number)}
        if sign_off.is_report(file := self._file()):
            return self._desk().record(file, path)
        return {"entry": registers.record_register(self._register(), path, sent(registers.Choices)).number}

    def sign(self) -> Reply:
        if request.args.get("view") == "trial-key":
            return sign_off.trial_files(sent(sign_off.TrialHolder))
        return self._desk().sign(self._file(), sent(sign_off.Signer), upload("key"))

    def ledger(self) -> Reply:
        number = request.args.get("entry", 0, type=int)
        match request.args.get("view", "joints"):
            case "joints":
                return self.records.joints(sent(Query))
            case "history":
                return self.records.history(number)
            case "print":
                return {"entry": self.records.print_report(number, sent(Printing))}
            case "recheck":
                return self.records.recheck(self.shelf, request.form.get("pack", ""))
            case "chain":
                return self.records.audit(request.form.get("head", ""))
        raise BadRequest("There is no such view.")

    @property
    def records(self) -> Records:
        return self._records or abort(404, "This page was started without a ledger.")

    def _download(self, kind: str) -> Upload:
        if kind == "results":
            return Upload(f"{Path(upload('file').name).stem}.results.xlsx", self._register().render("xlsx"))
        if kind == "columns":
            name, content = upload("columns")
            return Upload(name, write_tree(read_tree(content, name).tree).encode())
        if kind == "dossier":
            return self.records.dossier(request.form.get("equipment", ""), sent(Printing).paper)
        if kind == "file":
            return self._file()
        if kind == "true-copy":
            file = self._file()
            return Upload(f"{Path(file.name).stem}.true-copy.pdf", self._desk().verify(file).true_copy())
        draft = sent(Draft)
        if kind == "document":
            return Upload(draft.file_name, draft.content)
        if kind not in LAYOUTS:
            abort(400, "There is no such download.")
        return Upload(f"{draft.stem}.{kind}.pdf", draft.pdf(draft.result(self.shelf), kind))

    def _file(self) -> Upload:
        """The one that was sent, or the report of an entry of the ledger."""
        number = request.form.get("entry", type=int)
        return upload("file") if number is None else self.records.report(number)

    def _desk(self) -> sign_off.Desk:
        return sign_off.Desk(self.shelf, [*self.trust, *map(sign_off.certificate_of, uploads("trust"))], self.path)

    def _parts(self) -> tuple[Pack, ...]:
        """The packs that declare the fields of a register of parts. A register of joints has none."""
        offers = filter(None, map(self.shelf.find, request.form.getlist("part")))
        return fitting([offer.pack for offer in offers], is_part=True)

    def _register(self) -> Batch:
        template, columns = (next(iter(uploads(key)), None) for key in ("template", "columns"))
        packs = self._parts() or fitting([offer.pack for offer in self.shelf.own], is_part=False)
        template = registers.template_of(template, sent(registers.Choices).shared or {}, packs)
        return registers.check_register(upload("file"), template, columns, request.form.getlist("pack"), self.shelf)


def _asset(name: str) -> Response:
    if (face := name.removesuffix(".ttf")) in FACES:
        return Response(font_file(face), mimetype="font/ttf")
    folder = resource_folder("reports") / "styles" if name == "working.css" else _ASSETS
    return send_from_directory(folder, name, mimetype=_MEDIA_TYPES.get(Path(name).suffix))


def _refusal(error: Exception) -> tuple[Reply, int]:
    if isinstance(error, BoltproofError):
        return {"problems": [on_the_page(line) for line in str(error).splitlines()]}, 422
    if isinstance(error, HTTPException):
        too_large = f"That is more than the limit of {MAX_REQUEST_BYTES // 1024**2} MiB. Use the command line for it."
        return {"problems": [too_large if error.code == 413 else error.description]}, error.code or 500
    if os.environ.get("BOLTPROOF_DEBUG"):
        raise error
    mend = "No verdict was reached. Start the page with BOLTPROOF_DEBUG=1, do this again, and report what it prints."
    return {"problems": [f"boltproof failed unexpectedly ({type(error).__name__}: {error}). {mend}"]}, 500
