"""Mutates the kernels' constants, comparisons and caps, and lists the mutants that no test kills.

    python -m tools.mutation steelsieve/kernels/fire --tests tests/fire --results fire.json

A figure is raised by about a tenth, and a limit is moved both ways. Any other <, <=, > or >= is made false,
then true. min and max lose each argument in turn. Tables and other code outside functions are not mutated.

The kernels are compiled once, with a switch at each mutant, into a folder beside --results. A mutant that
--results has as killed is not tried again, so after writing tests, name only the new ones. A test counts only
if it calls the kernels in this process, and does not cache their results. Mutants are tried in groups, where
one can hide another, so a survivor may yet be killable.
"""

import argparse
import os
from pathlib import Path


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("paths", nargs="+", type=Path, help="kernel modules or folders, from the root")
    parser.add_argument("--tests", nargs="+", required=True, help="test files or folders")
    parser.add_argument("--results", type=Path, required=True, help="a JSON file of each mutant's fate")
    parser.add_argument(
        "--slowest", type=float, default=1.0, help="give up on a test that takes more seconds"
    )
    parser.add_argument("-k", default="", help="as pytest's: 'not cluster' spares the time of tracing a test")
    parser.add_argument("--minutes", type=float, default=7.0, help="of processor time, then no test starts")
    options = parser.parse_args()
    os.environ |= {
        "NUMBA_CACHE_DIR": str(options.results.resolve().parent / "mutated-kernels"),
        "NUMBA_BOUNDSCHECK": "1",  # a mutant may run off an array
        "NUMBA_OPT": "0",
        "POLARS_MAX_THREADS": "1",
    }
    import pytest

    from tools.mutation.campaign import Campaign
    from tools.mutation.mutants import plant

    campaign = Campaign(plant(options.paths), options.results, options.slowest, 60 * options.minutes)
    quiet = ["-q", "--capture=no", "-p", "no:cacheprovider", "-p", "no:warnings", "-k", options.k]
    raise SystemExit(pytest.main([*quiet, *options.tests], plugins=[campaign]))


if __name__ == "__main__":
    main()
