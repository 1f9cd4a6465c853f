import re
import runpy
from pathlib import Path

import pytest

from helpers import ROOT

DOCS = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [ROOT / "README.md", ROOT / "config/README.md", ROOT / "results/README.md", *DOCS]


def prose(page: Path) -> str:
    """The page without its code blocks, whose comments would pass for headings."""
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def links(page: Path) -> list[tuple[Path, str]]:
    """The file and the anchor of each link or picture that stays in the repository."""
    found = re.findall(r'(?:\]\(|src=")(?!https?:)([^)"# ]*)#?([^)" ]*)', prose(page))
    return [((page.parent / path if path else page).resolve(), anchor) for path, anchor in found]


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for text in headings}


def test_the_config_reference_follows_the_schema():
    written = runpy.run_path(str(ROOT / "docs/write_config.py"))["page"]()
    assert (ROOT / "docs/config.md").read_text() == written, "Run: python docs/write_config.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, anchor in links(page):
        assert target.exists(), target
        assert not anchor or anchor in anchors(target), f"{target}#{anchor}"


def test_the_index_lists_every_page():
    index = ROOT / "docs/README.md"
    assert set(DOCS) - {target for target, _ in links(index)} == {index}


def test_pages_named_in_messages_and_comments_exist():
    files = [ROOT / ".snakemake-workflow-catalog.yml", ROOT / "benchmarks/run"]
    for folder in ("workflow", "config"):
        files += [f for f in (ROOT / folder).rglob("*") if f.suffix in {".py", ".smk", ".yaml"}]
    for file in files:
        for name in re.findall(r"docs/[\w/-]+\.md", file.read_text()):
            assert (ROOT / name).exists(), f"{file} names {name}"
