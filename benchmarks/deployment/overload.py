"""Four times as many clients as the default settings have places, with health checks beside.

The clients arrive over one second, or over the seconds given as an argument: 0 is a single burst.
"""

import sys
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from benchmarks.deployment.load import conclude, drive, probing, send, whole_study
from benchmarks.deployment.processes import wait_until_idle
from tests.server import serving

REQUESTS, SECONDS = 50_000, 20


def overload(port, clients, arrival_seconds):
    study = whole_study()

    def step(connection, number):
        if number < clients:
            time.sleep(arrival_seconds * number / clients)
        status, headers, _ = send(connection, study)
        if status == 503:
            time.sleep(int(headers["Retry-After"]))
        return status

    return drive(port, clients, REQUESTS, SECONDS, step)


def main(arrival_seconds=1):
    # The clients get a process of their own, so that their threads do not delay the probe's.
    with serving(workers=2) as server, ProcessPoolExecutor(1) as other:
        wait_until_idle(server.process.pid)
        clients = 4 * int(server.metric("dosetrend_request_capacity"))
        running = other.submit(overload, server.port, clients, arrival_seconds)
        with probing(server.port) as times:
            tally = running.result()
    median, p99, slowest = np.percentile(times, (50, 99, 100)) * 1000
    print(f"{clients} clients posting a whole study: {dict(tally)}")
    print(f"{len(times)} health checks: median {median:.0f}, p99 {p99:.0f}, most {slowest:.0f} ms")
    conclude(set(tally) == {200, 503} and slowest < 100)


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
