"""Builds the jars with Maven, and puts them into the package as fierz/java."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULES = ("cli", "bindings/java")
MAVEN = ("mvn", "--batch-mode", "--quiet", "-Dlauncher", "-Dmaven.test.skip", "-am", "package")


class Jars(BuildHookInterface[Any]):
    """A source archive gets the jars too, since it has no Java sources."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if Path(self.root, "src/fierz/java").is_dir():
            return
        if version == "editable":
            raise RuntimeError("Fierz holds jars, and cannot be installed with -e; leave that out")
        clone = Path(self.root).parents[1]
        files = {f"lib/{jar.name}": jar for jar in build_jars(clone)}
        files["bin/fierz"] = clone / "cli/src/main/sh/fierz"
        files["jvm.options"] = clone / "bindings/jvm.options"
        files["LICENSE"] = clone / "LICENSE"
        files["NOTICE"] = clone / "NOTICE"
        home = "fierz/java" if self.target_name == "wheel" else "src/fierz/java"
        for name, file in files.items():
            build_data["force_include"][str(file)] = f"{home}/{name}"


def build_jars(clone: Path) -> list[Path]:
    if not (clone / "pom.xml").is_file():
        raise RuntimeError(f"{clone} is no clone of Fierz; install bindings/python from inside one")
    if shutil.which("mvn") is None:
        raise RuntimeError("building Fierz needs Maven; install it, or install a wheel of Fierz")
    targets = [clone / module / "target" for module in MODULES]
    for target in targets:
        shutil.rmtree(target / "lib", ignore_errors=True)
    subprocess.run([*MAVEN, "-pl", ",".join(MODULES)], cwd=clone, check=True)
    command = max(targets[0].glob("cli-*.jar"), key=lambda jar: jar.stat().st_mtime)
    return [command, *(jar for target in targets for jar in target.glob("lib/*.jar"))]
