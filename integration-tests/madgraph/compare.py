"""Runs cards, given as lines of JSON on standard input, through MadGraph or through Fierz.

    random_cards.py | compare.py madgraph FOLDER > cards.jsonl    adds MadGraph's cross sections
    compare.py fierz < cards.jsonl                                lists those that Fierz misses

MADGRAPH and FIERZ name the two commands. Both must find the cards' PDF set.
"""

import argparse
import csv
import hashlib
import json
import math
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path


def run(variable, usual, *words, **options):
    command = [*shlex.split(os.environ.get(variable, usual)), *words]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def madgraph(case, folder):
    """Cards with the same processes share their compiled code."""
    processes, entries = case["card"].split("output sample\nlaunch\n")
    output = folder / hashlib.sha256(processes.encode()).hexdigest()[:12]
    start = f"{processes}output {output} -nojpeg\n"
    if output.exists():
        start = ""
        for card in ("run_card", "param_card"):
            shutil.copy(output / f"Cards/{card}_default.dat", output / f"Cards/{card}.dat")
        (output / "RunWeb").unlink(missing_ok=True)
    (folder / "card.txt").write_text(f"{start}launch {output}\n{entries}")
    log = run("MADGRAPH", "mg5_aMC", "card.txt", cwd=folder, stdin=subprocess.DEVNULL)
    (folder / f"{case['name']}.log").write_text(log.stdout + log.stderr)
    if found := re.search(r"(?:Cross-section|Width) : +(\S+) \+- (\S+)", log.stdout):
        return {"sigma": float(found[1]), "error": float(found[2])}
    return {"sigma": 0, "error": 0} if "zero cross section" in log.stdout + log.stderr else {}


def fierz(case):
    """Says whether the two agree within four errors. MadGraph prints four digits."""
    done = run(
        "FIERZ", "./fierz", "run", "-", "--set", "nevents=0", "--format", "csv", input=case["card"]
    )
    if done.returncode:
        print(
            case["name"], f"MadGraph {case['sigma']}, Fierz:", done.stderr.strip().splitlines()[-1]
        )
        return case["sigma"] == 0
    total = list(csv.DictReader(done.stdout.splitlines()))[-1]
    sigma, error = float(total["sigma_pb"]), float(total["error_pb"])
    pull = (sigma - case["sigma"]) / math.hypot(error, case["error"], 5e-4 * case["sigma"])
    print(case["name"], f"MadGraph {case['sigma']}, Fierz {sigma:.4g}: {pull:+.1f} errors")
    return abs(pull) <= 4


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("program", choices=["madgraph", "fierz"])
    parser.add_argument("folder", type=Path, nargs="?", default=Path())
    arguments = parser.parse_args()
    cases = [json.loads(line) for line in sys.stdin]
    if arguments.program == "madgraph":
        arguments.folder.mkdir(exist_ok=True)
        for case in cases:
            print(json.dumps({**case, **madgraph(case, arguments.folder.resolve())}), flush=True)
    else:
        missed = [case["name"] for case in cases if "sigma" in case and not fierz(case)]
        sys.exit(f"missed: {' '.join(missed)}" if missed else 0)
