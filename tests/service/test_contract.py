"""Schemathesis on every route of a real server: no 5xx, and no answer outside the schema.

The run is seeded and short. `benchmarks.deployment.contract` makes a longer one.
"""

import re
import subprocess
import sys

from tests.server import serving

CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_schema_conformance"
)


def run_schemathesis(folder, phases, examples):
    """Its report, and whether every route was tested and passed."""
    with serving(workers=2) as server:
        paths = server.client.get("/openapi.json").json()["paths"]
        options = {
            "--checks": CHECKS,
            "--phases": phases,
            "--max-examples": examples,
            "--seed": "1",
            "--generation-database": "none",
            "--suppress-health-check": "all",
            "--request-timeout": "120",
        }
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"]
        command += [f"{name}={value}" for name, value in options.items()]
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=7200)
    complete = re.findall(r"Tested: (\d+)", run.stdout) == [str(sum(map(len, paths.values())))]
    return run.stdout + run.stderr, complete and run.returncode == 0


def test_generated_requests_get_answers_within_the_schema(tmp_path):
    report, passed = run_schemathesis(tmp_path, "examples,fuzzing", 10)
    assert passed, report
