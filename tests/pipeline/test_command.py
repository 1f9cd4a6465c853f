"""What `aedesflow run` hands to Snakemake."""

import errno
import fcntl
import logging
import os
import re

import pytest
from snakemake.cli import get_argument_parser

from aedesflow import cli
from aedesflow.cli import watch
from aedesflow.errors import UserError
from aedesflow.paths import ROOT
from aedesflow.pipeline.terminal.plan import PLAN
from aedesflow.pipeline.terminal.user import languages
from helpers import run_command
from offered import workflow


@pytest.fixture
def handed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "scontrol").write_text("#!/bin/sh\n")
    (tmp_path / "scontrol").chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "settings"))
    monkeypatch.delenv("SNAKEMAKE_PROFILE", raising=False)
    commands = []
    monkeypatch.setattr(os, "execv", lambda _, command: commands.append(command))

    def run(*arguments):
        cli.run(list(arguments))
        return commands[-1]

    return run


@pytest.mark.parametrize("arguments", [["--profile", "slurm"], ["--profile=slurm"]])
def test_the_slurm_profile_is_found_from_any_folder(handed, arguments):
    assert handed(*arguments)[-2:] == ["--profile", str(ROOT / "profiles" / "slurm")]


@pytest.mark.parametrize(
    ("storage", "by_squeue"),
    [("accounting_storage/none", True), ("(null)", True), ("accounting_storage/slurmdbd", False)],
)
def test_a_cluster_without_accounting_is_asked_through_squeue(handed, tmp_path, storage, by_squeue):
    scontrol = tmp_path / "scontrol"
    scontrol.write_text(f"#!/bin/sh\necho 'AccountingStorageType   = {storage}'\n")
    assert ("squeue" in handed("--profile", "slurm")) == by_squeue


def test_a_users_own_profile_of_that_name_wins(handed, tmp_path):
    (tmp_path / "slurm").mkdir()
    (tmp_path / "slurm" / "config.yaml").write_text("executor: slurm\n")
    assert handed("--profile", "slurm")[-1] == "slurm"


@pytest.mark.parametrize(
    ("arguments", "all_cores"),
    [([], True), (["-n"], True), (["-j1"], False), (["--profile", "slurm"], False)],
)
def test_all_cores_are_only_a_default(handed, arguments, all_cores):
    assert ("--cores" in handed(*arguments)) == all_cores


def test_the_full_log_is_plain_snakemake(handed):
    command = handed("intake", "--full-log", "--help")
    assert command[1:3] == ["-m", "snakemake"] and command[-2:] == ["intake", "--help"]


@pytest.mark.parametrize("language", languages())
def test_the_help_is_ours_and_names_every_target(monkeypatch, capsys, language):
    monkeypatch.setenv("LANGUAGE", language)
    cli.run(["--help"])
    said = capsys.readouterr().out
    rules = (ROOT / "workflow/rules/targets.smk").read_text()
    targets = set(re.findall(r"^rule (\w+):", rules, re.MULTILINE)) - {"list_built"}
    assert "bulletin" in targets and targets <= set(re.findall(r"\w+", said))
    assert len(said.splitlines()) < 40


@pytest.mark.slow
def test_only_a_local_run_that_builds_gets_the_bar():
    parser = get_argument_parser()
    assert set(watch._ASK_SNAKEMAKE) <= set(vars(parser.parse_args([])))
    for built in ("", "report --cores 1 --forceall", "--executor local --sdm conda"):
        assert watch.is_watched(parser.parse_args(built.split())), built
    for asked in ("-n", "--rulegraph", "--list-rules", "--unlock", "-q", "--executor slurm"):
        assert not watch.is_watched(parser.parse_args(asked.split())), asked


@pytest.mark.slow
@pytest.mark.parametrize(
    ("asked", "said"),
    [
        ("intake boletim", "no target “boletim”. Did you mean bulletin? The targets are all, "),
        ("Relatorio", "Did you mean report?"),
        ("bulletin.html", "Did you mean bulletin?"),
        ("xyz", "“xyz”. The targets are"),
        ("write_bulletin", "Did you mean bulletin?"),
        ("my-city.yaml", "bulletin --configfile my-city.yaml"),
        ("results/poa/bulletin.html", "with --configfile. This run has: simulated."),
        ("intake ./results/simulated/bulletin.html", "Snakemake's own words"),
    ],
)
def test_an_unknown_target_is_told_with_its_likely_fix(monkeypatch, asked, said):
    rules = workflow().globals
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.setattr(PLAN, "is_target", rules["is_target"])
    monkeypatch.setattr(PLAN, "studies", {"simulated": rules["STUDIES"]["simulated"]})
    record = logging.makeLogRecord({"msg": "Snakemake's own words", "exception": "WorkflowError"})
    watch.UnknownTargets(get_argument_parser().parse_args(asked.split())).filter(record)
    assert said in record.getMessage()


@pytest.mark.slow
def test_snakemakes_refusal_of_a_target_is_not_shown(tmp_path, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "pt")
    done = run_command(tmp_path, "boletim", check=False)
    assert done.returncode == 1 and "“boletim”. Você quis dizer bulletin?" in done.shown
    assert "Exception" not in done.stdout


def test_a_second_run_in_one_folder_is_refused(handed):
    assert "--nolock" in handed()
    with pytest.raises(UserError, match="Another run"):
        handed()


def test_snakemake_locks_where_the_file_system_cannot(handed, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSYS, "Function not implemented")

    monkeypatch.setattr(fcntl, "flock", refuse)
    assert "--nolock" not in handed()
