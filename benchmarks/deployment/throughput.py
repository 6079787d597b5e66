"""Requests a second and latency, with one worker and with two. Needs wrk."""

import json
import subprocess
import tempfile
from pathlib import Path

from benchmarks.deployment.load import conclude, small_table, whole_study
from benchmarks.deployment.processes import wait_until_idle
from tests.server import serving, wait_until

CONNECTIONS, WARM_UP_SECONDS, SECONDS = 4, 3, 10
SCRIPT = """
wrk.method, wrk.body = "POST", io.open("body.json"):read("*a")
wrk.headers["Content-Type"] = "application/json"
function done(summary, latency)
  local e = summary.errors
  io.write(string.format("[%f, %f, %f, %d]", summary.requests / summary.duration * 1e6,
    latency:percentile(50) / 1e3, latency:percentile(99) / 1e3,
    e.connect + e.read + e.write + e.status + e.timeout))
end
"""


def measure(server, post, seconds):
    wait_until(lambda: server.metric("dosetrend_requests_in_progress") == 0)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "body.json").write_bytes(post.body)
        Path(folder, "post.lua").write_text(SCRIPT)
        options = ["-t1", f"-c{CONNECTIONS}", f"-d{seconds}s", "--timeout=60s", "-spost.lua"]
        report = subprocess.check_output(["wrk", *options, server.url + post.path], cwd=folder)
    return json.loads(report.splitlines()[-1])


def main():
    failures = 0
    print("| Request | Workers | Requests a second | Median, ms | p99, ms |")
    for name, post in (("Small table", small_table()), ("Whole study", whole_study())):
        for workers in (1, 2):
            with serving(workers=workers) as server:
                wait_until_idle(server.process.pid)
                measure(server, post, WARM_UP_SECONDS)
                rate, median, p99, errors = measure(server, post, SECONDS)
            failures += errors
            print(f"| {name} | {workers} | {rate:.1f} | {median:.1f} | {p99:.1f} |", flush=True)
    conclude(not failures)


if __name__ == "__main__":
    main()
