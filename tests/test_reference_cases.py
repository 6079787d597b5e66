import pytest

from service.validation.reference import Check, load_cases

CASES = load_cases()


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.id)
def test_reference_case(client, case):
    response = client.post(case.route, content=case.body())
    assert response.status_code == 200, response.text
    misses = [
        f"{check.quantity} at {check.pointer}: {value}, expected {check.expected}"
        for check, value, agrees in case.compare(response.json())
        if not agrees
    ]
    assert case.checks
    assert not misses, "\n".join(misses)


def test_case_ids_are_unique():
    assert len({case.id for case in CASES}) == len(CASES)


@pytest.mark.parametrize("value", [1.2, None, "1", True, float("nan")])
def test_a_check_can_fail(value):
    check = Check(quantity="q", pointer="/a", expected=1.0, tolerance=0.1, basis="printed")
    assert check.accepts(1.05)
    assert not check.accepts(value)
