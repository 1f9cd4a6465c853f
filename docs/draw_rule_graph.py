"""Draws docs/rule-graph.svg from Snakemake's own rule graph. It needs Graphviz.

To be readable, it keeps the rules that lead to a published figure or table, leaves out arrows
that others imply, and puts each publication's figures and tables in one box.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

PICTURE = Path(__file__).with_name("rule-graph.svg")
PUBLISHED = re.compile(r"([a-z]+)([0-9]{4})_(?:fig|table)[0-9]")
COLOURS = {"mores": "#d6e9f8", "lana": "#fbe3cf"}


def rule_graph() -> list[tuple[str, str]]:
    """The arrows between the rules of the default study, in a folder with no results."""
    command = [sys.executable, "-m", "aedesflow", "run", "--rulegraph"]
    with tempfile.TemporaryDirectory() as empty:
        graph = subprocess.check_output(command, cwd=empty, text=True, stderr=subprocess.DEVNULL)
    names = dict(re.findall(r'(\d+)\[label = "(\w+)"', graph))
    return [(names[start], names[end]) for start, end in re.findall(r"(\d+) -> (\d+)", graph)]


def picture(arrows: list[tuple[str, str]]) -> str:
    papers: dict[str, list[str]] = {}
    box = {}
    for rule in sorted({rule for arrow in arrows for rule in arrow}):
        if found := PUBLISHED.fullmatch(rule):
            box[rule] = f"{found[1].title()} {found[2]}"
            papers.setdefault(box[rule], []).append(rule)
    kept = set(box)
    while earlier := {start for start, end in arrows if end in kept} - kept:
        kept |= earlier
    lines = [
        "strict digraph { bgcolor=white; ranksep=0.3; nodesep=0.2; pad=0.1;",
        'node [shape=box, style="rounded,filled", fillcolor="#f2f2f2", color="#666666", '
        'fontname="Helvetica", fontsize=13, height=0.3]; edge [color="#666666", arrowsize=0.7];',
    ]
    for paper, rules in papers.items():
        label = "<br/>".join([f"<b>{paper}</b>", *rules])
        lines.append(f'"{paper}" [label=<{label}>, fillcolor="{COLOURS[paper[:-5].lower()]}"];')
    lines.append("{ rank=same; " + "; ".join(f'"{paper}"' for paper in papers) + " }")
    lines += sorted(
        {f'"{start}" -> "{box.get(end, end)}";' for start, end in arrows if end in kept}
    )
    reduced = subprocess.check_output(["tred"], input="\n".join([*lines, "}"]), text=True)
    return subprocess.check_output(["dot", "-Tsvg"], input=reduced, text=True)


if __name__ == "__main__":
    PICTURE.write_text(picture(rule_graph()), encoding="utf-8")
