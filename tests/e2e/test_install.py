"""The product as installed, away from the checkout. These tests need the package index."""

import json
import re
import shutil
import subprocess
import sys
import tomllib
from contextlib import contextmanager

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from playwright.sync_api import expect
from pypdf import PdfReader
from uv import find_uv_bin

from bootstrap import LOCKS, lock_file
from tests.e2e.stack import FIRST_START_S, ROOT, TEST_66, Stack, environment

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


@contextmanager
def installed(source, folder):
    """The command, in an environment that has nothing else."""
    venv, uv = folder / "venv", find_uv_bin()
    # Versions as locked, but only of the packages that the project declares.
    pins = folder / "pins.txt"
    pins.write_text("\n".join(map(str, locked("runtime"))))
    run(uv, "venv", "--python", sys.executable, venv)
    run(uv, "pip", "install", "--python", venv, "--constraints", pins, source(folder / "source"))
    yield venv / "bin" / "ductility"
    shutil.rmtree(venv)


def verdicts(command, folder, *options, **settings):
    check = (command, "check", shutil.copy(TEST_66, folder), "--json", *options)
    env = environment({"PYTHONPATH": "", **settings})
    rows = json.loads(run(*check, cwd=folder, env=env, timeout=FIRST_START_S))
    return [row["verdict"] for row in rows]


@pytest.fixture(scope="module")
def from_wheel(tmp_path_factory):
    with installed(wheel, tmp_path_factory.mktemp("wheel")) as command:
        yield command


def test_a_wheel_checks_and_writes_the_report(from_wheel, tmp_path):
    assert verdicts(from_wheel, tmp_path, "--report", "report.pdf") == ["pass"] * 4
    assert "0.667" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()


def test_a_wheel_serves_the_page(from_wheel, tmp_path, visit):
    with Stack(tmp_path, {"PYTHONPATH": ""}, workers=1, command=from_wheel) as stack:
        user = visit(stack.url).open()
        expect(user.verdict).to_contain_text("0.667")
        user.page.goto("about:blank")


def test_a_git_url_checks_too(tmp_path):
    with installed(git_url, tmp_path) as command:
        # The wheel has shown that the solver compiles once installed, which takes half a minute.
        assert verdicts(command, tmp_path, NUMBA_DISABLE_JIT=1) == ["pass"] * 4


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
