"""A week that repeats an earlier one, and weeks that only look alike."""

import numpy as np
import pandas as pd
import pytest

from aedesflow.core.ranks import HEADLINE
from helpers import shared


def export(counts, by="trap", per_place=1):
    """From (weeks, traps). The first week is 2021-W09."""
    rows = pd.DataFrame(counts).stack().rename_axis(["date", by]).reset_index(name="count")
    rows["date"] = pd.Timestamp("2021-03-02") + pd.to_timedelta(7 * rows["date"], unit="D")
    return rows.assign(**{by: "T" + (rows[by] // per_place).astype(str)})


def copied(intake):
    found = (each for each in intake.quality["findings"] if each["kind"] == "copied_week")
    return next((each["values"] for each in found), None)


@pytest.fixture
def warned(read_text):
    def warned(*exports, **settings):
        return copied(read_text(*(each.to_csv(index=False) for each in exports), **settings))

    return warned


@pytest.mark.parametrize("original", [0, 4])
@pytest.mark.parametrize(("mean", "traps"), [(0.6, 100), (40, 12)])
def test_a_copy_of_any_earlier_week_is_named_until_it_is_left_out(warned, mean, traps, original):
    counts = np.random.default_rng(1).poisson(mean, (6, traps))
    assert warned(export(counts)) is None
    counts[5] = counts[original]
    caught = np.flatnonzero(counts[5])
    counts[5, caught[0]] += 1
    told = warned(export(counts))
    assert (told["week"], told["original"]) == ("2021-W14", f"2021-W{9 + original:02}")
    assert (told["same"], told["traps"], told["weeks"]) == (len(caught) - 1, len(caught), 1)
    assert warned(export(counts), not_inspected=["2021-W14"]) is None
    assert "data.copied_week" in HEADLINE


def test_each_of_several_copies_counts(warned):
    counts = np.random.default_rng(1).poisson(0.6, (9, 100))
    counts[2:] = counts[1]
    told = warned(export(counts))
    assert (told["weeks"], told["week"], told["original"]) == (7, "2021-W17", "2021-W10")


def test_one_districts_copied_file_is_found(warned):
    counts = np.random.default_rng(1).poisson(0.6, (3, 400))
    counts[2, 300:] = counts[1, 300:]
    rows = export(counts)
    assert warned(rows[:-100], rows[-100:])["file"].endswith("2.csv")


def test_repeats_that_chance_can_explain_bring_no_warning(warned):
    random = np.random.default_rng(1)
    autumn = random.poisson(0.6, (1, 900))
    # In winter nothing is caught, or one each in the same few traps.
    for week in (np.zeros(900), np.arange(900) < 5, np.ones(900)):
        assert warned(export(np.vstack([autumn, week, week, week]).astype(int))) is None
    # Presence only, at traps that nearly always have the mosquito or never do.
    present = random.random((30, 200)) < np.repeat([0.97, 0], 100)
    assert warned(export(present.astype(int))) is None
    # With no ids, a site's sorted counts are much the same every week.
    assert warned(export(random.poisson(1, (3, 1500)), by="site", per_place=750)) is None


@pytest.mark.slow
def test_porto_alegre_has_no_copied_week(read_files):
    files = [str(shared(f"data/porto-alegre/saida_{year}.csv")) for year in range(2020, 2024)]
    assert copied(read_files(files)) is None
