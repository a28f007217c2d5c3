"""`boltproof sign`"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from boltproof.cli.commands.verify import CompanyPacks, Trust, TrustTime
from boltproof.cli.options import warn
from boltproof.cli.passphrase import passphrase


def command(
    report: Annotated[Path, typer.Argument(help="A PDF report or certificate.")],
    role: Annotated[
        Literal["prepared", "checked", "approved"], typer.Option(case_sensitive=False, help="The field to sign in.")
    ],
    key: Annotated[
        str, typer.Option(metavar="FILE.p12", help="Your key and certificate. With --card, which certificate to use.")
    ] = "",
    card: Annotated[
        Path | None, typer.Option(metavar="DRIVER", help="Sign with a smart card, through its PKCS #11 library.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write a new file, and leave the report.")
    ] = None,
    timestamp: Annotated[
        str | None, typer.Option(metavar="URL", help="Have this RFC 3161 authority attest the time.")
    ] = None,
    long_term: Annotated[
        bool,
        typer.Option(
            "--long-term",
            help="Embed validation data, asking the addresses in the certificates for what --trust does not give.",
        ),
    ] = False,
    ledger: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Append the signed report to this ledger.")
    ] = None,
    pack: CompanyPacks = None,
    trust: Trust = None,
    trust_time: TrustTime = None,
) -> None:
    """Verify a report, then sign it. The passphrase or PIN is asked for, or taken from BOLTPROOF_PASSPHRASE.

    Exit status: 0 signed, 1 refused, 2 bad input.
    """
    from boltproof.audit.signing.files import sign_report
    from boltproof.audit.signing.sign import Refusal
    from boltproof.audit.verification.terminal import finding_line

    try:
        signed = sign_report(
            report,
            role=role,
            key=key,
            passphrase=lambda: passphrase("PIN of the card" if card else f"Passphrase of {Path(key).name}"),
            output=output,
            ledger=ledger,
            packs=pack or (),
            trust=trust or (),
            timestamp_url=timestamp,
            trust_time=trust_time or (),
            long_term=long_term,
            card=card,
        )
    except Refusal as refusal:
        warn([refusal])
        raise typer.Exit(1) from None
    said = signed.verification
    warn(finding_line(each) for each in said.findings if each.state != "holds" and each.topic != "signatures")
    if signed.printed_anew:
        anew = f"The pages of {report} could not be confirmed, so they were printed anew from its attachments."
        warn([f"{anew} Read {output or report} before you pass it on."])
    warn(filter(None, [signed.receipt]))
    warn([f"{signed.signature.signer} signed {output or report} as {role}. {said.name} is {said.verdict}."])
    if waiting := [each for each in said.awaited if each != role]:
        warn([f"It must still be {' and '.join(waiting)}."])
