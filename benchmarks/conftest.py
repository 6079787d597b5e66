import http.client
import json
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest

NOTES = []


@pytest.fixture(scope="session")
def served():
    """Post bytes to a real server on loopback, over one open connection."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [
        sys.executable,
        "-c",
        "from service.cli import main; main()",
        "serve",
        f"--port={port}",
    ]
    server = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    connection = http.client.HTTPConnection("127.0.0.1", port)

    def send(route, body=None):
        connection.request("POST" if body else "GET", route, body)
        response = connection.getresponse()
        answer = response.read()
        assert response.status == 200, answer[:500]
        return answer

    def reconnecting(route, body=None):
        try:
            return send(route, body)
        except ConnectionError:  # the server closes a connection that has been idle
            connection.close()
            return send(route, body)

    try:
        for _ in range(600):
            try:
                send("/health/ready")
                break
            except (AssertionError, ConnectionError):
                connection.close()
                time.sleep(0.5)
        yield reconnecting
    finally:
        connection.close()
        server.terminate()
        server.wait()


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
