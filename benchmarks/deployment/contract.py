"""Schemathesis on every route, for longer than in the tests. The argument is examples a route."""

import sys
import tempfile

from benchmarks.deployment.load import conclude
from tests.service.test_contract import run_schemathesis


def main(examples=50):
    with tempfile.TemporaryDirectory() as folder:
        report, passed = run_schemathesis(folder, "examples,coverage,fuzzing", examples)
    print(report)
    conclude(passed)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
