"""From Snakemake's merged config to checked studies. schema/ holds every key and its default."""

import copy
import datetime
import difflib
import math
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import chain, repeat
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator, ValidationError

from aedesflow.errors import UserError
from aedesflow.paths import PACKAGE, ROOT
from aedesflow.settings.checks import check_study
from aedesflow.settings.study import Settings, Study

_TYPES = {
    "object": "a mapping of keys to values",
    "array": "a list",
    "string": "text",
    "integer": "a whole number",
    "number": "a number",
    "boolean": "true or false",
    "null": "empty",
}


def load_studies(
    config: Mapping[str, Any] | str | list[str], files: Sequence[str] = ()
) -> dict[str, Study]:
    """The studies that a run names; the simulated city if it names none.

    Keys beside `studies`, or given with no study, are laid over each study's own. A
    module's config may be just the study files.
    """
    given = _plain(config) if isinstance(config, Mapping) else {"studies": config}
    origin = ", ".join(files) or "the config"
    listed = given.pop("studies", None)
    if listed is None and "study" not in given and "traps" not in given:
        listed = [str(ROOT / "config" / "config.yaml")]
    if listed is None:
        studies = [make_study(given, origin)]
    else:
        listed = [listed] if isinstance(listed, str) else listed
        if not (isinstance(listed, list) and listed and all(isinstance(x, str) for x in listed)):
            raise UserError(f"{origin}: studies must list study files, as in [a.yaml, b.yaml].")
        studies = [
            make_study(
                _overlay(read_settings(name), given), f"{name} with {origin}" if given else name
            )
            for name in listed
        ]
    names = [study.name for study in studies]
    if len(set(names)) < len(names):
        raise UserError(f"{origin}: two studies share a name in {names}. Give each its own.")
    return dict(zip(names, studies, strict=True))


def make_study(given: Mapping[str, Any], origin: str = "the config") -> Study:
    """Check one study's keys and fill in the defaults."""
    settings: Settings = _typed(_plain(given), schema())
    errors = [_deepest(error) for error in Draft202012Validator(schema()).iter_errors(settings)]
    if errors:
        raise UserError(f"{origin}: " + " ".join(dict.fromkeys(map(_describe, errors))))
    _fill_defaults(settings, schema())
    study = Study(settings["study"], settings)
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
        return _overlay(schema(node["$ref"]), own) if "$ref" in node else own

    text = (PACKAGE / "settings" / "schema" / f"{name}.yaml").read_text(encoding="utf-8")
    inlined: Settings = inline(yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    return inlined


def read_settings(name: str) -> Settings:
    try:
        content = yaml.safe_load(Path(name).read_bytes())
    except OSError as error:
        raise UserError(f"{name}: {error.strerror}. Check the path.") from None
    except yaml.MarkedYAMLError as error:
        marks = (error.context_mark, error.problem_mark)
        lines = " to ".join(dict.fromkeys(f"line {mark.line + 1}" for mark in marks if mark))
        raise UserError(
            f"{name} is not valid YAML: {error.problem} ({lines}). Check the indentation, and "
            "that each bracket and quote is closed."
        ) from None
    except yaml.YAMLError as error:
        raise UserError(f"{name} is not valid YAML: {' '.join(str(error).split())}") from None
    if not isinstance(content, dict):
        raise UserError(f"{name} holds no settings. A study file starts with `study: NAME`.")
    settings: Settings = _plain(content)
    return settings


def _plain(value: Any) -> Any:
    """YAML's dates and numeric keys as text, so that settings are plain JSON."""
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value.isoformat() if isinstance(value, datetime.date) else value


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
    return int(number) if number.is_integer() else _plain(number)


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
