"""These tests use installed copies: the Python package, and libfierz under $FIERZ_PREFIX."""

import csv
import os
import subprocess
import sys
from pathlib import Path

import pytest

COMMAND = Path(sys.executable).with_name("fierz")


def _run(*words, status=0, cwd=None, **variables):
    environment = {**os.environ, **{name: str(value) for name, value in variables.items()}}
    done = subprocess.run(
        [str(word) for word in words],
        capture_output=True,
        text=True,
        timeout=120,
        cwd=cwd,
        env=environment,
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done


@pytest.fixture(scope="session")
def run():
    """Runs a program with more environment variables, and checks its exit status."""
    return _run


@pytest.fixture(scope="session")
def table():
    """The rows that a fierz command prints as CSV, without the header."""

    def rows(*words):
        return list(csv.reader(_run(COMMAND, *words, "--format", "csv").stdout.splitlines()))[1:]

    return rows


@pytest.fixture(scope="session")
def prefix():
    return Path(os.environ["FIERZ_PREFIX"])


@pytest.fixture(scope="session")
def command():
    return COMMAND
