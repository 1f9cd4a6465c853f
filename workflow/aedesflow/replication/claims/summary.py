"""The ledger in brief, for the page and the README."""

from typing import NamedTuple

import pandas as pd

from aedesflow.replication.claims.ledger import Paper, in_words, papers, term

VERDICTS = ("replicated", "not replicated", "untestable", "follows", "does not follow")


class Summary(NamedTuple):
    paper: Paper
    # What the study's data are to the paper; None if it has none for it.
    data: str | None
    counts: dict[str, int]
    claims: pd.DataFrame


def by_paper(claims: pd.DataFrame) -> list[Summary]:
    """From replication/claims.csv."""
    no_data = [in_words(term("data", key)) for key in ("printed", "nothing")]
    found = []
    for name, paper in papers().items():
        rows = claims[claims["paper"] == name]
        counts = {verdict: int((rows["verdict"] == verdict).sum()) for verdict in VERDICTS}
        data = next((each for each in rows["data"] if each not in no_data), None)
        found.append(Summary(paper, data, counts, rows))
    return found
