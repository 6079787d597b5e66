import json

import pytest

from service.validation.reference import Case, Check, load_cases
from tests.outside import shared_path

CASES = load_cases()


def assert_reproduced(client, case):
    response = client.post(case.route, content=case.body())
    assert response.status_code == 200, response.text
    misses = [
        f"{check.quantity} at {check.pointer}: {value}, expected {check.expected}"
        for check, value, agrees in case.compare(response.json())
        if not agrees
    ]
    assert case.checks
    assert not misses, "\n".join(misses)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.id)
def test_reference_case(client, case):
    assert_reproduced(client, case)


@pytest.mark.parametrize("name", ["comparisons", "icp", "lc50", "karber-limits"])
def test_worked_examples_of_the_epa_manuals(client, name):
    path = shared_path(f"data/aquatic/epa-manuals/epa-{name}.json")
    for case in json.loads(path.read_text()):
        assert_reproduced(client, Case.model_validate(case))


def test_case_ids_are_unique():
    assert len({case.id for case in CASES}) == len(CASES)


@pytest.mark.parametrize("value", [1.2, None, "1", True, float("nan")])
def test_a_check_can_fail(value):
    check = Check(quantity="q", pointer="/a", expected=1.0, tolerance=0.1, basis="printed")
    assert check.accepts(1.05)
    assert not check.accepts(value)
