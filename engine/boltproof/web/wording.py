"""The engine's messages as the page says them. Their mends speak of commands and options, and the page has buttons."""

import re

from boltproof.output.pages.wording import VERDICT

VERDICTS = {"refused": "Refused"} | {str(verdict): words for verdict, words in VERDICT.items()}
_MATCH = "Match it under “Columns”."
_ON_THE_PAGE = {
    '"boltproof columns" drafts a mapping.': _MATCH,
    'Add one, or give a mapping (--columns); "boltproof columns" drafts one.': "Choose it under “Columns”.",
    'For other headers, give a mapping (--columns); "boltproof columns" drafts one.': "Match other headers first.",
    'put # before its header or map it to "ignore" (--columns).': "choose “Ignore” for it under “Columns”.",
    '; "boltproof trial-key" makes one.': ", or make a trial key.",
    "name that with --pack.": "tick that under “What all rows share”.",
    "Give another with --name.": "Give another.",
    "confirm it with --trust.": "confirm it with the signer's certificate.",
    "certificate given with --trust": "trusted certificate",
    "Give your copy with --pack.": "This page was started without your copy of it.",
    ", so ask for each with --require-role.": ".",
    'as "boltproof check --report" wrote it': "as boltproof wrote it",
    'with "boltproof verify --true-copy"': "from this screen",
    ", or begin a document for it with": ", or begin anew under “Start”. Or use",
    '"boltproof ledger verify" lists': "“Verify the ledger” lists",
}
_NAMES_A_COMMAND = re.compile(r'(?<=[ (])--[a-z]|"boltproof [a-z]')
_SENTENCE_END = re.compile(r"(?<=[.?]) (?=[A-Z\"])")


def on_the_page(message: object) -> str:
    """A mend that the page has no words for is left out. The cause, which comes first, never is."""
    text = str(message)
    for command_line, page in _ON_THE_PAGE.items():
        text = text.replace(command_line, page)
    cause, *rest = _SENTENCE_END.split(text)
    return " ".join([cause, *(each for each in rest if not _NAMES_A_COMMAND.search(each))])
