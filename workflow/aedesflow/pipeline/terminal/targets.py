"""What to say of a target that no rule makes."""

from difflib import get_close_matches
from pathlib import PurePath

from aedesflow.core.names import name_key
from aedesflow.core.wording import Wording
from aedesflow.pipeline.terminal.plan import Plan
from aedesflow.pipeline.terminal.user import commands, languages, one_line


def unknown_target(asked: str, plan: Plan, say: Wording) -> str:
    path = PurePath(asked)
    values = {"asked": one_line(asked), **commands()}
    if path.suffix in (".yaml", ".yml"):
        return say("terminal.study_as_target", **values)
    if len(path.parts) > 1:
        return say("terminal.unknown_path", studies=list(plan.studies), **values)
    line = say("terminal.unknown_target", **values)
    if near := _nearest(path.stem, plan):
        line += " " + say("terminal.nearest_target", target=near)
    return f"{line} {say('terminal.targets', targets=list(plan.targets), **values)}"


def _nearest(word: str, plan: Plan) -> str | None:
    """By spelling, in any of our languages, since the study file may not have been named."""
    names = {target: target for target in (*plan.targets, "init")}
    for language in languages():
        for target, words in Wording(language).texts["target_words"].items():
            names |= dict.fromkeys(map(name_key, words.split(", ")), target)
    return next((names[near] for near in get_close_matches(name_key(word), names, 1, 0.7)), None)
