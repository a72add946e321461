"""Prints the tables of docs/validation.md."""

import argparse
import math
import os
import re
from collections import defaultdict
from importlib.metadata import version
from statistics import median

import openseespy.opensees as ops

from ductility import __version__
from validation.compare import Pair, compare
from validation.sections import FAMILIES

NOTABLE = 0.01


def main() -> None:
    parser = argparse.ArgumentParser("python -m validation", description=__doc__)
    parser.add_argument("--seeds", type=int, default=12, help="sections of each family")
    cases = [(family, seed) for family in FAMILIES for seed in range(parser.parse_args().seeds)]
    ops.logFile(os.devnull, "-noEcho")  # it reports each step that needs a second algorithm
    pairs = [pair for case in cases for pair in compare(*case)]
    peers = ", ".join(f"{name} {version(name)}" for name in ("OpenSeesPy", "structuralcodes"))
    print(f"Ductility {__version__} against {peers}: {len(cases)} sections\n")
    _print_summary(pairs)
    print()
    _print_notable([pair for pair in pairs if pair.difference > NOTABLE])


def _print_summary(pairs: list[Pair]) -> None:
    groups: dict[tuple[str, str], list[float]] = defaultdict(list)
    for pair in pairs:
        groups[pair.peer, pair.figure].append(pair.difference)
    print("| peer | figure | cases | median | greatest | over 1 % |\n|---|---|--:|--:|--:|--:|")
    for (peer, figure), found in groups.items():
        greatest = max(filter(math.isfinite, found))
        spread = f"{100 * median(found):.3f} % | {100 * greatest:.2f} %"
        notable = sum(difference > NOTABLE for difference in found)
        print(f"| {peer} | {figure} | {len(found)} | {spread} | {notable} |")


def _print_notable(pairs: list[Pair]) -> None:
    print("| case | peer | figure | Ductility | theirs | difference |\n|---|---|---|--:|--:|--:|")
    for case, peer, figure, ours, theirs in pairs:
        unit = {"φ": 1e3, "M": 1e-6}.get(figure[0], 1)  # 1/m and kN·m
        values = f"{ours * unit:.5g} | {theirs * unit:.5g} | {100 * (ours / theirs - 1):+.1f} %"
        values = re.sub(r"\+?nan( %)?", "none", values)
        print(f"| {case} | {peer} | {figure} | {values} |")


if __name__ == "__main__":
    main()
