"""What the terminal says of the trap exports."""

from aedesflow.core.messages import note, warn
from aedesflow.intake.traps.ledger import REPAIRED, as_message
from aedesflow.intake.traps.reading import Intake
from aedesflow.intake.traps.row_counts import rows_used


def announce(intake: Intake, page: str) -> None:
    """Say in the log what the quality page says at its top."""
    if len(intake.problems):
        repaired = (intake.problems["action"] == REPAIRED).sum()
        note(f"{rows_used([intake.quality])} Repairs: {repaired:,}. See {page}.")
    for finding in intake.quality["findings"]:
        say = warn if finding["level"] == "warning" else note
        say(as_message(finding))
