"""Write the tables of what replicates, in the README and the docs, from the studies' ledgers.

    python validation/replication_summary.py

Each study of STUDIES needs its results/<study>/replication/claims.csv.
"""

import re
from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from aedesflow.replication.claims.summary import VERDICTS, by_paper
from aedesflow.results import read_table

ROOT = Path(__file__).resolve().parents[1]
# Each study's name in print, and the papers that it is shown for.
STUDIES = {
    "porto-alegre": ("Porto Alegre", ("mores2020", "mores2019", "lana2018")),
    "vitoria": ("Vitória", ("lana2018",)),
    "tainan": ("Tainan", ("lana2011",)),
}
_HEADINGS = (("paper", "tested on", *VERDICTS), ("paper", "claim", "published", "ours", "verdict"))


def rows(study: str, claims: pd.DataFrame) -> tuple[list[str], list[str]]:
    """The study's lines of the table of counts, and of the table of main claims."""
    city, papers = STUDIES[study]
    counts, main = [], []
    for paper, data, verdicts, judged in by_paper(claims):
        if paper.name in papers:
            counts.append(_line(paper.title, f"{city}: {data}", *verdicts.values()))
            tested = judged[judged["main"] & (judged["verdict"] != "untestable")]
            for row in tested[tested["data"] == data].to_dict("records"):
                ours = f"{city}: {row['ours']}"
                main.append(
                    _line(paper.title, row["claim"], row["published"], ours, row["verdict"])
                )
    return counts, main


def tables(ledgers: Mapping[str, pd.DataFrame]) -> list[str]:
    parts = zip(*(rows(study, claims) for study, claims in ledgers.items()), strict=True)
    return [
        "\n".join([_line(*names), "|---" * len(names) + "|", *(x for part in found for x in part)])
        for names, found in zip(_HEADINGS, parts, strict=True)
    ]


def _line(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


if __name__ == "__main__":
    found = {name: read_table(ROOT / f"results/{name}/replication/claims.csv") for name in STUDIES}
    pages = (ROOT / "README.md", ROOT / "docs/validation/replication.md")
    for page, table in zip(pages, tables(found), strict=True):
        heading = re.escape(table.partition("\n")[0])
        before, after = re.split(rf"{heading}\n(?:\|.*\n)*", page.read_text(encoding="utf-8"))
        page.write_text(f"{before}{table}\n{after}", encoding="utf-8")
