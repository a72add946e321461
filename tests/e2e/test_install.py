"""The product as installed, away from the checkout. These tests need the package index."""

import json
import re
import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from uv import find_uv_bin

from bootstrap import LOCKS, lock_file
from tests.e2e.stack import FIRST_START_S, ROOT, TEST_66, environment

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(folder):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    (built,) = folder.glob("*.whl")
    return built


def git_url(folder):
    """A repository of the files as they are now, committed or not."""
    git = ("git", f"--git-dir={folder / '.git'}", f"--work-tree={ROOT}")
    run("git", "init", folder)
    run(*git, "add", "--all")
    run(*git, "-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign", "-m", "Test")
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_check_runs_from_an_empty_environment(source, tmp_path):
    venv, uv = tmp_path / "venv", find_uv_bin()
    # Versions as locked, but only of the packages that the project declares.
    pins = tmp_path / "pins.txt"
    pins.write_text("\n".join(map(str, locked("runtime"))))
    run(uv, "venv", "--python", sys.executable, venv)
    run(uv, "pip", "install", "--python", venv, "--constraints", pins, source(tmp_path / "source"))

    request = shutil.copy(TEST_66, tmp_path)
    env = environment({"PYTHONPATH": ""})
    command = (venv / "bin" / "ductility", "check", request, "--json")
    rows = json.loads(run(*command, cwd=tmp_path, env=env, timeout=FIRST_START_S))
    assert [row["verdict"] for row in rows] == ["pass"] * len(
        json.loads(TEST_66.read_bytes())["loads"]
    )
    shutil.rmtree(venv)


def locked(name):
    lines = re.findall(r"^(\w.*) \\$", lock_file(name).read_text(), re.MULTILINE)
    return [Requirement(line) for line in lines]


@pytest.mark.parametrize("name", LOCKS)
def test_the_lock_satisfies_pyproject(name):
    groups = [line for group in LOCKS[name] for line in PROJECT["dependency-groups"][group]]
    pins = locked(name)
    for wanted in map(Requirement, PROJECT["project"]["dependencies"] + groups):
        same = [pin for pin in pins if pin.name == canonicalize_name(wanted.name)]
        versions = [exactly.version for pin in same for exactly in pin.specifier]
        assert any(wanted.specifier.filter(versions)), f"{wanted}: run `python3 bootstrap.py lock`"


@pytest.mark.parametrize("name", LOCKS)
def test_the_lock_names_no_index_or_path(name):
    assert "/" not in lock_file(name).read_text()
