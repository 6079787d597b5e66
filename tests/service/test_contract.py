"""Schemathesis on every route of a real server: no 5xx, and no answer outside the schema.

The run is seeded and short. docs/deployment.md has the command for a long one.
"""

import re
import subprocess
import sys

from tests.server import serving

CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_schema_conformance"
)


def test_generated_requests_get_answers_within_the_schema(tmp_path):
    with serving(workers=2) as server:
        paths = server.client.get("/openapi.json").json()["paths"]
        options = {
            "--checks": CHECKS,
            "--phases": "examples,fuzzing",
            "--max-examples": "10",
            "--seed": "1",
            "--generation-database": "none",
            "--suppress-health-check": "all",
            "--request-timeout": "120",
        }
        command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"]
        command += [f"{name}={value}" for name, value in options.items()]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=1800)
    assert run.returncode == 0, run.stdout + run.stderr
    assert re.findall(r"Tested: (\d+)", run.stdout) == [str(sum(map(len, paths.values())))]
