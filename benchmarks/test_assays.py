"""A line and the largest series of assays, from request bytes to answer bytes. Simulated data."""

import json

import numpy as np
import pytest

from service.operations import operations
from service.settings import Settings


def line(noise):
    rows = [
        {"dose": 2 ** (i % 12), "block": i // 12, "response": i % 12 + noise[i]} for i in range(96)
    ]
    return {"observations": rows, "readings": [{"response": 5, "n": 2}]}


def combination(noise):
    return {"assays": [{"log_estimate": z / 50, "log_variance": 4e-4} for z in noise[:2000]]}


def collaboration(noise):
    assays = combination(noise)["assays"]
    labels = [{"laboratory": i % 20, "preparation": i // 40} for i in range(len(assays))]
    return {"assays": [assay | label for assay, label in zip(assays, labels, strict=True)]}


def charts(noise):
    return {"assays": [{"error_variance": z * z, "df": 1, "slope": 9 + z, "sxx": 1} for z in noise]}


BODIES = {
    "/v1/fits/line": line,
    "/v1/assays/combination": combination,
    "/v1/assays/collaboration": collaboration,
    "/v1/assays/control_charts": charts,
}


@pytest.mark.parametrize("route", BODIES)
def test_answer(benchmark, route):
    body = json.dumps(BODIES[route](np.random.default_rng(1).normal(size=10_000).tolist())).encode()
    assert "provenance" in json.loads(benchmark(operations()[route].answer, body, Settings()))
