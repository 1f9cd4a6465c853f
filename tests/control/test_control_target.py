from aedesflow.settings.loading import make_study
from offered import plan


def planned(**settings):
    study = make_study({"study": "s", "traps": {"files": "a.csv"}} | settings)
    return plan(study, "control", traps={"has_trap_ids": True})


def test_with_no_treatments_the_target_builds_nothing_and_says_why():
    made = planned()
    assert made.paths == []
    assert ["treatments.files" in line for line in made.left_out] == [True]
    assert "results/s/control/effects.csv" in planned(treatments={"files": "t.csv"}).paths
