import json
import shutil
import subprocess
from pathlib import Path

import pytest

from benchmarks.deployment.load import Post, connect, send
from benchmarks.deployment.processes import wait_until_idle
from tests.server import serving

NOTES = []


@pytest.fixture(scope="session")
def served():
    """Post bytes to a real server on loopback, over one open connection."""
    with serving() as server, connect(server.port) as connection:
        wait_until_idle(server.process.pid)

        def post(route, body):
            status, _, answer = send(connection, Post(route, body))
            if not status:  # the server closes a connection that has been idle
                status, _, answer = send(connection, Post(route, body))
            assert status == 200, answer[:500]
            return answer

        yield post


@pytest.fixture
def note(request):
    """Add a line to the summary at the end of the run."""
    return lambda text: NOTES.append(f"{request.node.name}: {text}")


@pytest.fixture
def beside_r(benchmark, note):
    """After the benchmark, time a job of `peers.R`, note the ratio and return R's p-values."""

    def run(**job):
        script = ["Rscript", str(Path(__file__).with_name("peers.R"))]
        if not shutil.which("Rscript"):
            pytest.skip("R is not installed, so the peer was not timed")
        done = subprocess.run(script, input=json.dumps(job), capture_output=True, text=True)
        if "there is no package" in done.stderr:
            pytest.skip("the peer needs the R packages coin and jsonlite")
        assert done.returncode == 0, done.stderr
        answer, ours = json.loads(done.stdout), benchmark.stats.stats.min
        peer = answer["seconds"]
        note(f"ours {ours * 1e3:.4g} ms, {job['method']} {peer * 1e3:.4g} ms, {peer / ours:.0f}x")
        return answer["p"]

    return run


def pytest_terminal_summary(terminalreporter):
    for line in NOTES:
        terminalreporter.write_line(line)
