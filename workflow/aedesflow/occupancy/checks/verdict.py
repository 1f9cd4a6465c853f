"""The one judge of a poor fit, for the job's log, the report and the comparison of cities."""

import pandas as pd

from aedesflow.core.messages import Message

# The code of the one warning that makes a fit unreliable, and not merely rough.
NOT_CONVERGED = "warning.not_converged"
LOWEST_P = 0.05


def deciding_checks(checks: pd.DataFrame) -> pd.DataFrame:
    """The rows of fit.csv that a verdict may rest on.

    The open check is made of empty cells, and the published variant of filled-in data.
    """
    is_closed = checks["statistic"].isin(("closed_chi_square", "closed_freeman_tukey"))
    return checks[is_closed & (checks["variant"] == "inspected_only")]


def failed_check(checks: pd.DataFrame) -> str | None:
    """The statistic that makes this a poor fit, the worst if several do. None for a good fit."""
    # A check that could not be made has not been passed.
    p_values = deciding_checks(checks).set_index("statistic")["p_value"].astype(float).fillna(0)
    return str(p_values.idxmin()) if p_values.min() < LOWEST_P else None


def is_settled(checks: pd.DataFrame) -> bool:
    """Whether each deciding p-value lies so far from the limit that more draws would not cross."""
    deciding = deciding_checks(checks)
    error = (LOWEST_P * (1 - LOWEST_P) / deciding["draws"]) ** 0.5
    return bool(((deciding["p_value"] - LOWEST_P).abs() > 3 * error).all())


def how_it_errs(checks: pd.DataFrame) -> list[Message]:
    """By how much a poor fit misses, and which way. Nothing for a good one."""
    failed = failed_check(checks)
    if failed is None or "excess" not in checks:
        return []
    row = deciding_checks(checks).set_index("statistic").loc[failed].to_dict()
    way = "misfit.too_low" if row["model_share"] < row["real_share"] else "misfit.too_high"
    values = {"model": row["model_share"], "real": row["real_share"]}
    size = [Message("misfit.excess", {"excess": row["excess"]})] if row["excess"] > 0 else []
    return [*size, Message(way, {"what": Message(f"misfit.{row['errs_in']}"), **values})]
