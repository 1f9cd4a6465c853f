"""Every language says everything that the code asks for, and nothing that it does not."""

import ast
import re
import string
from functools import cache

import pytest
import yaml

from aedesflow.core.ranks import HEADLINE, LESSER
from aedesflow.core.wording import LANGUAGES, Wording
from aedesflow.paths import PACKAGE
from aedesflow.report.captions import caption
from aedesflow.settings.loading import make_study

SOURCES = {
    path: path.read_text(encoding="utf-8")
    for suffix in ("py", "smk", "html", "jinja", "js")
    for path in PACKAGE.parent.rglob(f"*.{suffix}")
}
TEXT = "\n".join(SOURCES.values())
CODE = r"""["'](\w+\.\w+)["']"""
FINDINGS = {f"data.{kind}" for kind in re.findall(r'ledger\.(?:find|note)\(\s*"(\w+)"', TEXT)}


@cache
def fields(language):
    """For each code, its values with their formats. Languages differ in what takes a plural."""
    return {
        f"{section}.{key}": {
            (name, spec)
            for _, name, spec, _ in string.Formatter().parse(text)
            if name and "|" not in spec
        }
        for section, texts in Wording(language).texts.items()
        if isinstance(texts, dict)
        for key, text in texts.items()
    }


@pytest.mark.parametrize("language", sorted({each.name for each in LANGUAGES.glob("??")} - {"en"}))
def test_a_translation_has_every_sentence_with_the_same_values(language):
    assert fields(language).keys() == fields("en").keys()
    assert fields(language) == fields("en")


@pytest.mark.parametrize("folder", sorted(LANGUAGES.glob("??")), ids=lambda folder: folder.name)
def test_no_section_or_key_hides_another(folder):
    sections = [
        entry for path in folder.glob("*.yaml") for entry in yaml.compose(path.read_bytes()).value
    ]
    names = [name.value for name, _ in sections]
    for name, texts in sections:
        if isinstance(texts, yaml.MappingNode):
            names += [f"{name.value}.{key.value}" for key, _ in texts.value]
    assert [name for name in names if names.count(name) > 1] == []


def test_a_study_can_ask_for_each_language_that_has_a_folder():
    for folder in LANGUAGES.glob("??"):
        study = make_study({"study": "any", "report": {"language": folder.name}})
        assert Wording(study.get("report", "language")).texts["locale"].startswith(folder.name)


def test_every_code_that_is_asked_for_exists():
    asked = set(re.findall(rf"\b(?:say|Message)\(\s*{CODE}(?!\s*~)", TEXT)) | FINDINGS
    asked |= {code for code in re.findall(CODE, TEXT) if code.startswith(("warning.", "phrase."))}
    problems = re.findall(r'ledger\.(?:enter\(|leave_out\([^"]*?,)[^"()]*?,\s*"(\w+)"', TEXT)
    asked |= {f"problem.{kind}" for kind in problems}
    assert len(asked) > 200
    assert asked - fields("en").keys() == set()


def test_every_warning_about_the_data_has_one_rank():
    warnings = {f"data.{kind}" for kind in re.findall(r'ledger\.find\(\s*"(\w+)"', TEXT)}
    ranked = [*HEADLINE, *LESSER]
    assert warnings - set(ranked) == set(), "Add these to core/ranks.py."
    assert len(ranked) == len(set(ranked) & fields("en").keys())


def test_a_message_is_given_the_values_that_its_sentence_names():
    given = []
    for text in (
        text for path, text in SOURCES.items() if path.suffix == ".py" and "Message(" in text
    ):
        for node in ast.walk(ast.parse(text)):
            match node:
                case ast.Call(ast.Name("Message"), [ast.Constant(code)]):
                    given.append((code, set()))
                case ast.Call(ast.Name("Message"), [ast.Constant(code), ast.Dict(keys)]) if all(
                    keys
                ):
                    given.append((code, {key.value for key in keys}))
    assert len(given) > 30
    for code, values in given:
        assert {re.match(r"\w+", name)[0] for name, _ in fields("en")[code]} <= values, code


def test_a_caption_names_only_settings_that_every_study_has():
    study, say = make_study({"study": "defaults"}), Wording("en")
    for code in fields("en"):
        if code.startswith(("figure.", "table.")):
            assert caption({"caption": code, "model": "I"}, study, say)


def test_every_sentence_is_used():
    """A code built at run time, as in f"class.{name}", counts if the source has its parts."""
    named = set(re.findall(CODE, TEXT)) | FINDINGS
    built = re.findall(r'f"(\w+\.\w*\{[^"]*)"', TEXT)
    built += [f"{start}{{}}" for start in re.findall(r"""["'](\w+\.\w*)["'] ~""", TEXT)]
    # A section may be handed whole to the page's script.
    built += [f"{section}.{{}}" for section in re.findall(r'texts\["(\w+)"\]', TEXT)]
    patterns = {re.sub(r"\{.*?\}", "(.+?)", each.replace(".", r"\.", 1)) for each in built}

    def is_built(code):
        matches = filter(None, (re.fullmatch(pattern, code) for pattern in patterns))
        return any(all(part in TEXT for part in match.groups()) for match in matches)

    assert [code for code in fields("en") if code not in named and not is_built(code)] == []
