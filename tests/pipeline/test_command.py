"""What `aedesflow run` hands to Snakemake."""

import errno
import fcntl
import os

import pytest

from aedesflow import cli
from aedesflow.errors import UserError
from aedesflow.paths import ROOT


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


def test_a_second_run_in_one_folder_is_refused(handed):
    assert "--nolock" in handed()
    with pytest.raises(UserError, match="Another run"):
        handed()


def test_snakemake_locks_where_the_file_system_cannot(handed, monkeypatch):
    def refuse(*_):
        raise OSError(errno.ENOSYS, "Function not implemented")

    monkeypatch.setattr(fcntl, "flock", refuse)
    assert "--nolock" not in handed()
