"""A simulated 96-well plate, from the bytes of the request to the bytes of the answer.

The goals are 10 ms by parallel lines and 50 ms by four-parameter curves.
"""

import json

import numpy as np
import pytest

from service.operations import operations
from service.settings import Settings

POTENCIES = {"standard": 1.0, "A": 0.8, "B": 1.1, "C": 1.3}
MEANS = {
    "parallel_line": lambda dose: 1.1 + 0.6 * np.log10(dose),
    "four_parameter": lambda dose: 0.1 + 2 / (1 + dose**-1.2),
}


def plate(model, in_blocks):
    """Four preparations at eight doses, in triplicate."""
    random = np.random.default_rng(96)
    wells = [
        {"preparation": name, "dose": dose, "response": random.normal(MEANS[model](dose * k), 0.05)}
        | ({"block": replicate} if in_blocks else {})
        for name, k in POTENCIES.items()
        for dose in np.geomspace(0.03, 30, 8).tolist()
        for replicate in range(3)
    ]
    return json.dumps({"model": model, "standard": "standard", "observations": wells}).encode()


@pytest.mark.parametrize("in_blocks", [False, True], ids=["randomized", "blocks"])
@pytest.mark.parametrize("model", MEANS)
def test_96_wells(benchmark, model, in_blocks):
    arguments = plate(model, in_blocks), Settings()
    answer = operations()["/v1/studies/bioassay"].answer
    found = json.loads(answer(*arguments))["potencies"]
    assert [one["estimate"] for one in found] == pytest.approx([0.8, 1.1, 1.3], rel=0.15)
    benchmark(answer, *arguments)
