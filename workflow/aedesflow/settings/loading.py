"""From Snakemake's merged config to checked studies. schema/ holds every key and its default."""

import copy
import difflib
import re
from collections.abc import Container, Mapping, Sequence
from functools import cache
from itertools import chain, count, repeat
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator, ValidationError

from aedesflow.errors import UserError
from aedesflow.paths import PACKAGE, ROOT
from aedesflow.settings.checks import check_study
from aedesflow.settings.credits import take_credits
from aedesflow.settings.study import Settings, Study
from aedesflow.settings.study_files import plain, read_settings

# For a number with no bounds of its own. Larger ones overflow, or lose their last digits.
_LARGEST = 10**15
_TYPES = {
    "object": "a mapping of keys to values",
    "array": "a list",
    "string": "text",
    "integer": "a whole number",
    "number": "a number",
    "boolean": "true or false",
    "null": "empty",
}


def load_run(
    config: Mapping[str, Any] | str | list[str], files: Sequence[str] = ()
) -> tuple[dict[str, Study], dict[str, str]]:
    """The studies that a run names, and the reason for each that is refused.

    With none named, it is the simulated city. Keys beside `studies`, or given with no study, are
    laid over each study's own. A module's config may be just the study files.
    """
    given = plain(config) if isinstance(config, Mapping) else {"studies": config}
    origin = ", ".join(files) or "the config"
    listed = given.pop("studies", None)
    if listed is None and "study" not in given and "traps" not in given:
        listed = [str(ROOT / "config" / "config.yaml")]
    if listed is None:
        study = make_study(given, origin)
        return {study.name: study}, {}
    listed = [listed] if isinstance(listed, str) else listed
    if not (isinstance(listed, list) and listed and all(isinstance(x, str) for x in listed)):
        raise UserError(f"{origin}: studies must list study files, as in [a.yaml, b.yaml].")
    if "study" in given and len(listed) > 1:
        raise UserError(f"{origin}: study would give all the studies one name. Remove it.")
    return _load_each(listed, given, origin)


def _load_each(
    files: Sequence[str], shared: Settings, origin: str
) -> tuple[dict[str, Study], dict[str, str]]:
    studies: dict[str, Study] = {}
    mistakes = []
    for file in files:
        settings: Settings = {}
        try:
            settings = _overlay(read_settings(file), shared)
            study = make_study(settings, f"{file} with {origin}" if shared else file)
            if studies.setdefault(study.name, study) is not study:
                raise UserError(
                    f"{file}: two studies share a name, {study.name}. Give each its own."
                )
        except UserError as error:
            mistakes.append((settings.get("study"), Path(file).stem, str(error)))
    if not studies:
        raise UserError("\n".join(reason for *_, reason in mistakes))
    refused: dict[str, str] = {}
    for own_name, stem, reason in mistakes:
        refused[_free_name(own_name, stem, taken=studies | refused)] = reason
    return studies, refused


def _free_name(own_name: Any, stem: str, taken: Container[str]) -> str:
    """What to call a refused study: by its own name if that can be told, or else by its file's."""
    own = [own_name] if isinstance(own_name, str) and own_name else []
    names = chain(own, [stem or "study"], (f"{stem}-{number}" for number in count(2)))
    safe = (re.sub(r"[^\w-]", "_", name[-60:]) for name in names)
    return next(name for name in safe if name not in taken)


def make_study(given: Mapping[str, Any], origin: str = "the config") -> Study:
    """Check one study's keys and fill in the defaults."""
    settings: Settings = _typed(plain(given), schema())
    errors = [_deepest(error) for error in Draft202012Validator(schema()).iter_errors(settings)]
    if errors:
        raise UserError(f"{origin}: " + " ".join(dict.fromkeys(map(_describe, errors))))
    _fill_defaults(settings, schema())
    study = Study(settings["study"], settings, take_credits(settings, schema()))
    try:
        check_study(study)
    except UserError as error:
        raise UserError(f"{origin}: {error}") from None
    return study


@cache
def schema(name: str = "study") -> Settings:
    """A schema file, with each `$ref: other` replaced by that file."""

    def inline(node: Any) -> Any:
        if isinstance(node, list):
            return [inline(item) for item in node]
        if not isinstance(node, dict):
            return node
        own = {key: inline(value) for key, value in node.items() if key != "$ref"}
        if own.get("type") in ("integer", "number"):
            for bound, widest in (("Minimum", -_LARGEST), ("Maximum", _LARGEST)):
                if f"exclusive{bound}" not in own:
                    own.setdefault(bound.lower(), widest)
        return _overlay(schema(node["$ref"]), own) if "$ref" in node else own

    text = (PACKAGE / "settings" / "schema" / f"{name}.yaml").read_text(encoding="utf-8")
    inlined: Settings = inline(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    return inlined


def _typed(value: Any, node: Any) -> Any:
    """Numbers and booleans from text: `--config` leaves nested values so, and YAML `1e-4`."""
    if not isinstance(node, dict):
        return value
    if isinstance(value, dict):
        known, other = node.get("properties", {}), node.get("additionalProperties")
        return {key: _typed(item, known.get(key, other)) for key, item in value.items()}
    if isinstance(value, list):
        nodes = chain(node.get("prefixItems", []), repeat(node.get("items")))
        return [_typed(item, child) for item, child in zip(value, nodes, strict=False)]
    kinds = node.get("type", "string")
    if not isinstance(value, str) or "string" in kinds:
        return value
    if "boolean" in kinds:
        return {"true": True, "false": False}.get(value.lower(), value)
    try:
        number = float(value)
    except ValueError:
        return value
    return int(number) if number.is_integer() else plain(number)


def _overlay(base: Settings, over: Settings) -> Settings:
    merged = dict(base)
    for key, value in over.items():
        both = isinstance(value, dict) and isinstance(base.get(key), dict)
        merged[key] = _overlay(base[key], value) if both else value
    return merged


def _fill_defaults(value: Any, node: Settings) -> None:
    if not isinstance(value, dict):
        return
    for key, child in node.get("properties", {}).items():
        if key not in value and "default" in child:
            value[key] = copy.deepcopy(child["default"])
        if child.get("type") == "integer" and key in value:
            value[key] = int(value[key])
        _fill_defaults(value.get(key), child)


def _deepest(error: ValidationError) -> ValidationError:
    """Of the forms that a value may take, the complaint of the one it came nearest to."""
    near = [e for e in error.context if e.validator != "type" or e.relative_path]
    return _deepest(near[0]) if near else error


def _describe(error: ValidationError) -> str:
    key = ".".join(map(str, error.absolute_path))
    node: Any = error.schema
    value: Any = error.instance
    wanted: Any = error.validator_value
    prefix = f"{key}." if key else ""
    match error.validator:
        case "additionalProperties":
            known = list(node.get("properties", {}))
            return " ".join(_unknown(prefix, name, known) for name in value if name not in known)
        case "required":
            missing = next(name for name in wanted if name not in value)
            help_text = node.get("properties", {}).get(missing, {}).get("description", "")
            return f"{prefix}{missing} is missing: add it. {help_text}".strip()
        case "type":
            kinds = [wanted] if isinstance(wanted, str) else wanted
            problem = f"must be {' or '.join(_TYPES[kind] for kind in kinds)}"
        case "enum":
            problem = f"must be one of {', '.join(map(str, wanted))}"
        case "minimum" | "maximum" | "exclusiveMinimum" | "exclusiveMaximum":
            words = {"min": "at least", "max": "at most", "exclusiveMin": "above"}
            problem = f"must be {words.get(str(error.validator)[:-4], 'below')} {wanted}"
        case _:
            problem = "is not valid"
    return f"{key} {problem}, but is {value!r}. {node.get('description', '')}".strip()


def _unknown(prefix: str, name: str, known: list[str]) -> str:
    close = difflib.get_close_matches(name, known, n=1)
    fix = f"Did you mean {prefix}{close[0]}?" if close else f"The keys are {', '.join(known)}."
    return f"Unknown key {prefix}{name}. {fix}"
