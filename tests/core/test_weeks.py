import datetime

import numpy as np
import pytest

from aedesflow.core import weeks


def test_epidemiological_weeks():
    days = np.arange("2005-01-01", "2027-01-01", dtype="datetime64[D]")
    year, week = weeks.year_and_week(days)
    assert sorted(set(year[week == 53])) == [2008, 2014, 2020, 2025]
    assert [int(part) for part in weeks.year_and_week("2026-01-01")] == [2025, 53]
    assert np.array_equal(weeks.start_of_week(year, week), weeks.week_start(days))
    assert {day.weekday() for day in weeks.week_start(days).astype(datetime.date)} == {6}
    assert weeks.fraction_of_year(["2019-12-29", "2020-12-27"]) == pytest.approx(
        [1 / 366, 365 / 366]
    )
