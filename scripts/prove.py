"""Compares many made-up structures of a family with an independent method, on every core.

python scripts/prove.py beam 10000
"""

import gc
import importlib
import sys
from functools import partial
from pathlib import Path

from problemgen.workers import cores, in_parallel

sys.path.insert(0, str(Path(__file__).parents[1]))


def failure(family: str, seed: int) -> str:
    try:
        importlib.import_module(f"tests.structures.proof.{family}").trial(seed)
    except AssertionError as error:
        return f"Seed {seed}: {error}"
    return ""


def main(family: str, count: str, first: str = "0") -> int:
    gc.set_threshold(100_000)  # as the command line does
    seeds, failures = range(int(first), int(first) + int(count)), 0
    for found in filter(None, in_parallel(partial(failure, family), seeds, cores())):
        failures += 1
        print(found, flush=True)
    print(f"{failures} of {count} failed.")
    return bool(failures)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
