"""The LHAPDF6 sets on this machine."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from fierz._jvm import interruptible, java, java_class

_PACKAGE = "org.fierz.formats.lhapdf."


class Installed(NamedTuple):
    """A set that `pdf=` takes by name. Its id is that of its first member, or 0 without one."""

    name: str
    id: int
    members: int
    error_type: str
    folder: Path


def list() -> Sequence[Installed]:
    """The sets that are found, in the order of their names."""
    with java():
        problems = java_class("java.util.ArrayList")()
        found = java_class(_PACKAGE + "PdfSets").installed().list(lambda text: problems.add(text))
        for problem in problems:
            warnings.warn(str(problem), stacklevel=2)
        return [
            Installed(
                str(each.name()),
                int(each.id()),
                int(each.members()),
                str(each.errorType()),
                Path(str(each.folder())),
            )
            for each in found
        ]


def install(name: str | int, source: str | None = None) -> Path:
    """Downloads a set into the user's data folder, whole or not at all, and returns its folder.

    Args:
        name: The set's name or LHAPDF id.
        source: The address of a folder with NAME.tar.gz, or of one archive. By default LHAPDF's.
    """

    def download() -> Path:
        kind = java_class(_PACKAGE + "PdfDownload")
        place = java_class(_PACKAGE + "PdfSets").ownPlace()
        server = kind(kind.LHAPDF if source is None else source, place)
        return Path(str(server.install(str(name), lambda files: None)))

    return interruptible(download)
