"""The verdict on every claim, from a study's results."""

from collections.abc import Collection
from typing import NamedTuple

import pandas as pd

from aedesflow.core.messages import Message
from aedesflow.replication.claims.adults import adult_evidence
from aedesflow.replication.claims.eggs import egg_evidence
from aedesflow.replication.claims.evidence import FEWEST_PLACES, Evidence, Results
from aedesflow.replication.claims.ledger import Claim, Paper, in_words, papers, term
from aedesflow.replication.claims.occupancy import MODELS, occupancy_evidence
from aedesflow.replication.claims.printed import printed_evidence
from aedesflow.replication.claims.rules import RULES, our_text, published_text

_ON_DATA = {True: "replicated", False: "not replicated", None: "untestable"}
_ON_PAPER = {True: "follows", False: "does not follow", None: "untestable"}
# The data that can test a claim of each scope.
_TESTED_BY = {
    "anywhere": ("another_city", "other_years", "part", "own"),
    "same city": ("other_years", "part", "own"),
    "own data": ("own",),
}


class _Verdict(NamedTuple):
    verdict: str
    data: str
    reasons: list[Message]


def judge_claims(results: Results, same_city: Collection[str], simulated: bool) -> pd.DataFrame:
    """`same_city` names the branches whose traps are in the city of their papers."""
    printed = printed_evidence()
    branches = {
        "occupancy": occupancy_evidence(results),
        "capacity": adult_evidence(results),
        "ovitraps": egg_evidence(results),
    }
    rows = []
    for paper in papers().values():
        own = branches[paper.branch]
        relation = "simulated" if simulated else _relation(paper, own, paper.branch in same_city)
        for claim in paper.claims:
            evidence = printed if claim.is_printed else own
            ours = evidence.values.get(claim.ours or "")
            verdict, data, reasons = _judge(claim, evidence, relation)
            rows.append(
                {
                    "paper": paper.name,
                    "claim": claim.claim,
                    "published": published_text(claim),
                    "ours": our_text(claim, ours) if ours else None,
                    "data": in_words(term("data", data)),
                    "verdict": verdict,
                    "reason": " ".join(map(in_words, reasons)),
                    "topic": claim.topic,
                    "where": claim.where,
                    "rule": claim.rule if claim.ours else None,
                    "figure": claim.figure,
                    "main": claim.main,
                }
            )
    return pd.DataFrame(rows)


def _relation(paper: Paper, evidence: Evidence, same_city: bool) -> str:
    if evidence.is_authors_file:
        return "own"
    if not same_city or evidence.weeks is None:
        return "another_city"
    inside = evidence.weeks.between(*paper.period)
    if inside.mean() < 0.5:
        return "other_years"
    weeks = (pd.Timestamp(paper.period[1]) - pd.Timestamp(paper.period[0])).days / 7
    same_weeks = min(inside.mean(), inside.sum() / weeks) > 0.95
    return "own" if same_weeks and evidence.places == paper.places else "part"


def _judge(claim: Claim, evidence: Evidence, relation: str) -> _Verdict:
    if claim.ours is None:
        return _untestable("nothing", term("needs", str(claim.lacks)))
    if claim.is_printed:
        holds, reasons = RULES[claim.rule](claim, evidence.values[claim.ours])
        return _Verdict(_ON_PAPER[holds], "printed", reasons)
    group, _, measure = claim.ours.partition(".")
    column = measure.partition("_on_")[2]
    own_need = claim.needs and term("needs", claim.needs, least=FEWEST_PLACES, column=column)
    ours = evidence.values.get(claim.ours)
    if ours is None:
        # A lack of the whole branch or fit comes before that of one measure.
        has_group = any(name.startswith(f"{group}.") for name in evidence.values)
        return _untestable("nothing", own_need if own_need and has_group else evidence.needs[group])
    if relation == "simulated":
        return _Verdict("untestable", relation, [term("reason", "simulated")])
    if relation not in _TESTED_BY[claim.scope]:
        is_own = claim.scope == "own data"
        return _untestable(
            relation, own_need if own_need and is_own else term("needs", claim.scope)
        )
    # The negative control can support turnover, but never refute it.
    if measure == "turnover" and not ours.value:
        return _untestable(relation, term("needs", "turnover"))
    holds, reasons = RULES[claim.rule](claim, ours)
    if relation == "another_city":
        reasons.append(term("reason", "carries_over"))
    if claim.turnover:
        reasons.append(_turnover(evidence, MODELS if group == "both" else [group]))
    return _Verdict(_ON_DATA[holds], relation, reasons)


def _untestable(data: str, need: Message) -> _Verdict:
    return _Verdict("untestable", data, [term("reason", "needs", what=need)])


def _turnover(evidence: Evidence, models: Collection[str]) -> Message:
    found = [evidence.values.get(f"{model}.turnover") for model in models]
    if any(each and not each.value for each in found):
        return term("reason", "turnover_untold")
    return term("reason", "turnover_supported" if all(found) else "turnover_unchecked")
