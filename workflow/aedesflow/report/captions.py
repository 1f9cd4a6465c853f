"""The sentences for a figure or table, and for what a study leaves out."""

from aedesflow.core.wording import Wording
from aedesflow.errors import UserError
from aedesflow.settings.study import Settings, Study


def caption(entry: Settings, study: Study, say: Wording) -> str:
    kind, name = entry["caption"].split(".", 1)
    file = f"aedesflow/core/languages/{say.language}/captions.yaml"
    if name not in say.texts[kind]:
        raise UserError(f"{file}: the {kind} {name} has no caption. Add one under `{kind}`.")
    try:
        return say(entry["caption"], settings=study.settings, model=entry["model"])
    except KeyError as error:
        raise UserError(
            f"{file}: the caption of {name} names {error}, which the study {study.name} lacks. "
            "Name a setting that has a default, as in {settings[decisions][min_traps]}."
        ) from None


def left_out(lack: Settings, say: Wording) -> str:
    what = [say(f"part.{name}") for name in lack["parts"]] + lack["exhibits"]
    return say("left_out.line", what="; ".join(what), need=say(f"need.{lack['need']}"))
