"""Checks bolted joints against declarative rule packs.

The names in `__all__` are the public API, and so is `boltproof.report`. Every other module is private.
Each name is imported on first use, so that a command pays only for what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from boltproof.version import __version__ as __version__

if TYPE_CHECKING:
    from boltproof.assist.authoring.diff import diff_packs as diff_packs
    from boltproof.assist.authoring.outline import list_packs as list_packs
    from boltproof.assist.authoring.outline import outline_pack as outline_pack
    from boltproof.assist.authoring.pack_starter import starter_pack as starter_pack
    from boltproof.assist.authoring.register_starter import register_workbook as register_workbook
    from boltproof.assist.authoring.rule_book import write_rule_book as write_rule_book
    from boltproof.assist.authoring.schemas import json_schema as json_schema
    from boltproof.assist.authoring.starter import starter_document as starter_document
    from boltproof.assist.authoring.testing import run_examples as run_examples
    from boltproof.assist.catalogue import catalogue as catalogue
    from boltproof.assist.curve.files import analyse_curve as analyse_curve
    from boltproof.assist.design.search import suggest_design as suggest_design
    from boltproof.assist.design.torque_table import torque_table as torque_table
    from boltproof.audit.ledger.reading import export_dossier as export_dossier
    from boltproof.audit.ledger.reading import ledger_entries as ledger_entries
    from boltproof.audit.ledger.reading import ledger_history as ledger_history
    from boltproof.audit.ledger.reading import recheck_ledger as recheck_ledger
    from boltproof.audit.ledger.reading import verify_ledger as verify_ledger
    from boltproof.audit.ledger.record import record_check as record_check
    from boltproof.audit.signing.files import sign_report as sign_report
    from boltproof.audit.signing.keys import make_trial_key as make_trial_key
    from boltproof.audit.verification.verify import verify_report as verify_report
    from boltproof.batch import Batch as Batch
    from boltproof.batch import Upload as Upload
    from boltproof.batch import check_many as check_many
    from boltproof.batch.outputs.group import write_workbook as write_workbook
    from boltproof.common.errors import BoltproofError as BoltproofError
    from boltproof.common.errors import Fault as Fault
    from boltproof.common.errors import InputError as InputError
    from boltproof.core.api import check as check
    from boltproof.core.evaluation.pack import Pack as Pack
    from boltproof.core.evaluation.pack import load_pack as load_pack
    from boltproof.core.result import Check as Check
    from boltproof.core.result import Result as Result
    from boltproof.core.result import Value as Value
    from boltproof.inputs.joint.document import Document as Document
    from boltproof.inputs.joint.document import load_joint as load_joint
    from boltproof.output.text.explain import explain as explain
    from boltproof.report import write_report as write_report

_HOMES = {
    "assist.authoring.diff": ("diff_packs",),
    "assist.authoring.outline": ("list_packs", "outline_pack"),
    "assist.authoring.pack_starter": ("starter_pack",),
    "assist.authoring.register_starter": ("register_workbook",),
    "assist.authoring.rule_book": ("write_rule_book",),
    "assist.authoring.schemas": ("json_schema",),
    "assist.authoring.starter": ("starter_document",),
    "assist.authoring.testing": ("run_examples",),
    "assist.catalogue": ("catalogue",),
    "assist.curve.files": ("analyse_curve",),
    "assist.design.search": ("suggest_design",),
    "assist.design.torque_table": ("torque_table",),
    "audit.ledger.reading": ("export_dossier", "ledger_entries", "ledger_history", "recheck_ledger", "verify_ledger"),
    "audit.ledger.record": ("record_check",),
    "audit.signing.files": ("sign_report",),
    "audit.signing.keys": ("make_trial_key",),
    "audit.verification.verify": ("verify_report",),
    "batch": ("Batch", "Upload", "check_many"),
    "batch.outputs.group": ("write_workbook",),
    "common.errors": ("BoltproofError", "Fault", "InputError"),
    "core.api": ("check",),
    "core.evaluation.pack": ("Pack", "load_pack"),
    "core.result": ("Check", "Result", "Value"),
    "inputs.joint.document": ("Document", "load_joint"),
    "output.text.explain": ("explain",),
    "report": ("write_report",),
}

if not TYPE_CHECKING:  # so that a type checker still reports a misspelt name
    __all__ = sorted(name for names in _HOMES.values() for name in names)

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"boltproof.{module}"), name)
        raise AttributeError(f"module 'boltproof' has no attribute {name!r}")
