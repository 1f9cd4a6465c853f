"""Intake's warnings and notes, as the quality page and the report show them."""

from typing import Any

from aedesflow.core.messages import Message, read_messages
from aedesflow.core.ranks import rank
from aedesflow.intake.traps.ledger import as_message
from aedesflow.intake.traps.positions import without_positions


def intake_warnings(quality: dict[str, Any]) -> list[Message]:
    """Those about the data and those about reading the files, by rank."""
    found = _findings(quality, "warning") + without_positions(reading_warnings(quality))
    return sorted(found, key=lambda warning: rank(warning.code))


def intake_notes(quality: dict[str, Any]) -> list[Message]:
    return _findings(quality, "note")


def reading_warnings(facts: dict[str, Any]) -> list[Message]:
    """Those given while the traps' or the weather's files were read."""
    # Results of earlier releases have only the sentences.
    return read_messages(facts.get("warning_codes") or facts.get("warnings", []))


def _findings(quality: dict[str, Any], level: str) -> list[Message]:
    found = (as_message(each) for each in quality["findings"] if each["level"] == level)
    return [without_positions(message) for message in found]
