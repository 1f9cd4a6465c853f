"""What the terminal says of the trap exports."""

from aedesflow.core.messages import note, warn
from aedesflow.intake.traps.ledger import as_message
from aedesflow.intake.traps.reading import Intake


def announce(intake: Intake, page: str) -> None:
    """Say in the log what the quality page says at its top."""
    rows = intake.quality["rows"]
    if len(intake.problems):
        repaired = (intake.problems["action"] == "repaired").sum()
        note(
            f"Trap rows read: {rows['read']:,}; left out: {rows['left_out']:,}; "
            f"repairs: {repaired:,}. See {page}."
        )
    for finding in intake.quality["findings"]:
        say = warn if finding["level"] == "warning" else note
        say(as_message(finding))
