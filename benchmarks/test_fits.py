"""Curves with profile limits, from the bytes of the request to the bytes of the answer.

The goal is a probit fit with background 10 times faster than pybmds's log-probit fit with its BMDL.
The peer is timed if this Python, or the one named in PYBMDS_PYTHON, can import it.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from service.operations import operations
from service.settings import Settings

STUDIES = {
    "compound_d": {  # fry deaths, from Feder and Collins (1980)
        "doses": [0, 27.215, 44.905, 72.95, 128.15, 222.85],
        "ns": [100] * 6,
        "incidences": [6, 8, 8, 13, 79, 100],
    },
    "made_up": {
        "doses": [0, 10, 25, 60, 150, 400],
        "ns": [50] * 6,
        "incidences": [4, 6, 11, 22, 37, 47],
    },
}


def time_pybmds(study):
    python = os.environ.get("PYBMDS_PYTHON", sys.executable)
    script = [python, str(Path(__file__).with_name("peer_pybmds.py"))]
    done = subprocess.run(script, input=json.dumps(study), capture_output=True, text=True)
    if "No module named 'pybmds'" in done.stderr:
        pytest.skip("pybmds is not installed, so the peer was not timed")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize("name", STUDIES)
def test_probit_with_background(benchmark, note, name):
    rows = zip(*STUDIES[name].values(), strict=True)
    groups = [{"dose": dose, "n": n, "responders": r} for dose, n, r in rows]
    body = json.dumps({"groups": groups, "risks": [0.1], "confidence": 0.9}).encode()
    answer, settings = operations()["/v1/fits/quantal"].answer, Settings()
    answer(body, settings)
    (dose,) = json.loads(benchmark(answer, body, settings))["effective_doses"]
    peer, ours = time_pybmds(STUDIES[name]), benchmark.stats.stats.min
    assert [dose["estimate"], dose["profile"]["lower"]] == pytest.approx(peer["bmd_bmdl"], rel=0.01)
    seconds = peer["seconds"]
    note(f"ours {ours * 1e3:.3g} ms, pybmds {seconds * 1e3:.3g} ms, {seconds / ours:.0f}x")


@pytest.mark.parametrize("method", ["quantal_models", "continuous", "interpolation"])
def test_example(benchmark, method):
    operation = operations()[f"/v1/fits/{method}"]
    arguments = json.dumps(operation.example).encode(), Settings()
    operation.answer(*arguments)
    benchmark(operation.answer, *arguments)
