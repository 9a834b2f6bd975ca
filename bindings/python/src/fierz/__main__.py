"""The fierz command: the launcher of the archive, run on this package's jars."""

import os
import signal
import sys
from pathlib import Path


def main() -> None:
    # Python ignores these, and what it ignores stays ignored in the program that replaces it.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    launcher = Path(__file__).parent / "java" / "bin" / "fierz"
    os.execvp("bash", ["bash", str(launcher), *sys.argv[1:]])


if __name__ == "__main__":
    main()
