import pytest
import yaml

from aedesflow import cli
from aedesflow.errors import UserError
from aedesflow.settings.loading import load_run, make_study
from helpers import ROOT


def load_studies(config):
    studies, refused = load_run(config)
    assert not refused
    return studies


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"ocupancy": {}}, "Unknown key ocupancy. Did you mean occupancy?"),
        ({"occupancy": {"chainz": 2}}, "Did you mean occupancy.chains?"),
        ({"occupancy": {"chains": "four"}}, "occupancy.chains must be a whole number"),
        ({"occupancy": {"chains": 0}}, "occupancy.chains must be at least 1"),
        ({"occupancy": {"engine": "stan"}}, "must be one of nuts, jags"),
        ({"occupancy": {"priors": {"p": {"beta": [0, 1]}}}}, "beta.0 must be above 0"),
        ({"traps": {"files": [{"pth": "a.csv"}]}}, "Did you mean traps.files.0.path?"),
        ({"study": "../up"}, "study is not valid"),
    ],
)
def test_a_bad_key_is_named_with_its_file(settings, message):
    with pytest.raises(UserError) as raised:
        make_study({"study": "x", **settings}, "city.yaml")
    assert str(raised.value).startswith("city.yaml: ")
    assert message in str(raised.value)


def test_a_real_study_inherits_nothing_from_the_simulated_one():
    (study,) = load_studies({"study": "city", "traps": {"files": ["a.csv"]}}).values()
    assert not study.simulated
    assert study.get("sites", "polygons") is None
    assert study.intake_folder("capacity", "weather") is None
    assert study.intake_folder("capacity", "traps") == "intake"


def test_with_no_study_named_the_keys_go_over_the_default():
    (study,) = load_studies({"occupancy": {"seed": 9}}).values()
    assert study.simulated
    assert study.get("occupancy", "seed") == 9
    assert study.intake_folder("capacity", "traps") == "intake/capacity"


def test_values_from_the_command_line_get_their_types():
    given = {
        "chains": "2",
        "checks": {"same_city": "True"},
        "priors": {"p": {"beta": ["1e1", "2"]}},
    }
    study = make_study({"study": "2024", "occupancy": given})
    assert study.name == "2024"
    assert study.get("occupancy", "chains") == 2
    assert study.get("occupancy", "checks", "same_city") is True
    assert study.get("occupancy", "priors", "p") == {"beta": [10, 2]}


def test_studies_share_the_keys_beside_them(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.yaml").write_text(f"study: {name}\ntraps: {{files: [{name}.csv]}}")
    a, b = (str(tmp_path / f"{name}.yaml") for name in "ab")
    studies = load_studies({"studies": [a, b], "mirror": "data"})
    assert [(name, s.get("mirror")) for name, s in studies.items()] == [
        ("a", "data"),
        ("b", "data"),
    ]
    assert "share a name" in load_run({"studies": [a, a]})[1]["a-2"]


def test_a_modules_config_may_be_just_study_files(tmp_path):
    (tmp_path / "city.yaml").write_text("study: x\ntraps: {files: [a.csv]}\n")
    path = str(tmp_path / "city.yaml")
    assert list(load_studies(path)) == list(load_studies([path])) == ["x"]


def test_a_slip_in_the_yaml_is_named_with_its_line(tmp_path):
    (tmp_path / "city.yaml").write_text("study: x\ntraps:\n  files: a.csv\n sites: {}\n")
    with pytest.raises(UserError, match=r"city\.yaml is not valid YAML: .*line 4"):
        cli.run(["--configfile", str(tmp_path / "city.yaml")])


@pytest.mark.parametrize("name", ["config", "porto-alegre", "vitoria"])
def test_shipped_configs_are_valid(name):
    study = make_study(yaml.safe_load((ROOT / "config" / f"{name}.yaml").read_text()))
    assert study.simulated == (name == "config")
