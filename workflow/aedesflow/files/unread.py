"""Files, folders, archive members and sheets that are passed over, each with its reason."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePosixPath

from aedesflow.core.messages import Message, note, warn

TABLE_SUFFIXES = (
    *(".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet"),
    *(".json", ".jsonl", ".ndjson", ".gz", ".zip"),
)
_DOCUMENTS = (
    *(".pdf", ".doc", ".docx", ".odt", ".rtf", ".pptx", ".md", ".png", ".jpg", ".jpeg", ".svg"),
    *(".py", ".r", ".rmd", ".ipynb", ".sh", ".smk", ".log"),
)
_DOCUMENT_NAMES = re.compile(
    r"(read.?me|leia.?me|l[eé]{1,2}a?me).*|(licen[cs]e|citations?|rights|snakefile)(\.txt)?|"
    r"(meta|eml|metadata)\.xml"
)
# These come and go by themselves, and listing them would rerun a study each time.
_LITTER = re.compile(
    r"(~\$|\.~lock|\._).*|.*(:zone\.identifier|\.swp)|"
    r"\.ds_store|thumbs\.db|desktop\.ini|__macosx|\.snakemake"
)
_HARMLESS = ("document", "study_file", "results", "empty", "other_table", "other_sheet_named")


@dataclass(frozen=True)
class Unread:
    name: str
    # A key under `unread` in warnings.yaml.
    reason: str
    cause: str = ""

    @property
    def may_hold_data(self) -> bool:
        return self.reason not in _HARMLESS

    @property
    def why(self) -> Message:
        return Message(f"unread.{self.reason}", {"cause": self.cause})


# What a reader calls with each thing that it passes over.
Skip = Callable[[Unread], None]


def say_unread(unread: Unread) -> None:
    say = warn if unread.may_hold_data else note
    say(Message("warning.not_read", {"name": unread.name, "why": unread.why}))


def is_litter(name: str) -> bool:
    """A lock or index that a program left behind, or anything in a folder of such."""
    return any(_LITTER.fullmatch(part) for part in PurePosixPath(name.lower()).parts)


def reason_by_name(name: str) -> str | None:
    """Why a file is not data, where its name shows that."""
    name = PurePosixPath(name).name.lower()
    if name.startswith("."):
        return "hidden_file" if name.endswith(TABLE_SUFFIXES) else "document"
    if name.endswith((".yaml", ".yml")):
        return "study_file"
    return "document" if name.endswith(_DOCUMENTS) or _DOCUMENT_NAMES.fullmatch(name) else None
