"""A verification, for the terminal."""

import shutil
import sys
import textwrap
from typing import get_args

from boltproof.audit.verification.findings import Finding, Topic, Verification
from boltproof.output.text.plain import one_line

_STATES = {"holds": "ok", "fails": "FAILS", "unconfirmed": "UNCONFIRMED", "note": "note"}
_INDENT = 25


def print_verification(verification: Verification) -> None:
    if verification.joint:
        revision = f", revision {verification.revision}" if verification.revision else ""
        stated = f"the report says {verification.verdict}, as of {verification.date}"
        print(one_line(f"{verification.name}{revision}: {stated}"), end="\n\n")
    for finding in sorted(verification.findings, key=lambda each: get_args(Topic).index(each.topic)):
        line = finding_line(finding)
        if sys.stdout.isatty():
            line = textwrap.fill(line, max(60, shutil.get_terminal_size().columns), subsequent_indent=" " * _INDENT)
        print(line)
    print(f"\n{verification.summary}")


def finding_line(finding: Finding) -> str:
    return f"{_STATES[finding.state]:<12}{finding.topic}".ljust(_INDENT) + one_line(finding.text)
