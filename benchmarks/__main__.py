"""`python -m benchmarks [SECTION …]`. Exits with 1 if a target is missed."""

import os
import platform
import sys
from importlib import import_module

SECTIONS = ("solver", "trees", "browser", "network", "classroom", "marking", "refusals")


def main(sections: list[str]) -> int:
    if unknown := set(sections) - set(SECTIONS):
        sys.exit(f"No such section: {', '.join(unknown)}. Choose from {', '.join(SECTIONS)}.")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    missed = 0
    for section in sections or SECTIONS:
        print(f"\n{section}")
        for row in import_module(f"benchmarks.{section}").measure():
            print(f"  {'ok  ' if row.met else 'MISS'}  {row.work}: {row.found} (target: {row.target})", flush=True)
            missed += not row.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
