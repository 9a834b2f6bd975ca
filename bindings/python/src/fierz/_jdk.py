"""Finds the JDK as the fierz command does, and checks it: a JVM that fails ends the process."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

_NEEDED = "Fierz needs a JDK, version 17 or later"
_LIBJVM = "lib/server/libjvm.dylib" if sys.platform == "darwin" else "lib/server/libjvm.so"


def find_libjvm() -> Path:
    home = Path(os.environ.get("JAVA_HOME") or _home_on_path())
    if not (home / _LIBJVM).is_file():
        raise RuntimeError(f"{_NEEDED}, but {home} has no {_LIBJVM}; set JAVA_HOME to one")
    release = home / "release"
    facts = release.read_text(errors="replace") if release.is_file() else ""
    version = re.search(r'^JAVA_VERSION="((\d+)[^"]*)"', facts, re.MULTILINE)
    if version and int(version[2]) < 17:
        raise RuntimeError(f"{_NEEDED}, but {home} has {version[1]}; set JAVA_HOME to a newer one")
    if "MODULES=" in facts and "jdk.incubator.vector" not in facts:
        raise RuntimeError(f"{_NEEDED}, but {home} lacks the Vector API; set JAVA_HOME to a JDK")
    return home / _LIBJVM


def _home_on_path() -> Path:
    java = shutil.which("java")
    if java is None:
        raise RuntimeError(f"{_NEEDED}: install one, and put java on the PATH or set JAVA_HOME")
    home = Path(java).resolve().parent.parent
    if (home / _LIBJVM).is_file():
        return home
    # On macOS and under version managers, java is a stub that starts the real one.
    ask = [java, "-XshowSettings:properties", "-version"]
    answer = subprocess.run(ask, capture_output=True, text=True, errors="replace", check=False)
    found = re.search(r"^\s*java\.home = (.+)$", answer.stderr, re.MULTILINE)
    return Path(found[1]) if found else home


def check_flags(libjvm: Path, flags: list[str]) -> None:
    """Tries the flags in a process of their own."""
    trial = [str(libjvm.parents[2] / "bin" / "java"), *flags, "-version"]
    answer = subprocess.run(trial, capture_output=True, text=True, errors="replace", check=False)
    if answer.returncode != 0:
        reason = (answer.stdout + answer.stderr).strip()
        raise RuntimeError(f"Java does not start with this JAVA_OPTS or memory limit: {reason}")
