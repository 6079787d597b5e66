"""Early-life-stage tests of a control and five doses, with 25 fry to a tank.

A tenth of the control's fry die. Tank effects are a correlation of 0.06 between the fish of a tank,
which multiplies the variance of its mean by about 2.4. Where dose has an effect, mortality follows
a probit curve and the survivors' weight a log-logistic one; `tests.aquatic.studies` has the rest.
A false positive is a LOEC where no dose has an effect.

Most of the route's time goes to the methods that it shows beside the default. So each study runs
only the route's own steps that lead to the figures counted, and one study in 200 also takes the
whole route, which must give the same figures.
"""

from dataclasses import replace
from functools import cache, partial

import numpy as np

from benchmarks.calibration import Outcome, analyse, warns
from core.aquatic.analysis import gather
from core.aquatic.curves import continuous_curves
from core.aquatic.endpoints import STAGE_ENDPOINTS
from core.aquatic.layout import lay_out
from core.aquatic.measured import arrange_means
from core.aquatic.quantal import arrange_rates, estimate_doses
from core.aquatic.quantal_tests import compare_rates
from core.aquatic.trail import Trail
from schemas.aquatic.records import TankRecord
from schemas.aquatic.study import AquaticStudy
from tests.aquatic import studies

CORRELATION = 0.06
SHARE_THROUGH_ROUTE = 0.005
OPTIONS = {"risks": [0.1, 0.5]}


@cache
def design():
    """The groups and options that every study has, as the core receives them."""
    body = studies.early_life_stage(np.random.default_rng(0), options=OPTIONS)
    study = AquaticStudy.model_validate(body).to_core()
    options = replace(study.options, work_budget=study.options.work_budget / 2)
    return lay_out(study.groups, None, "auto")[0], options


def arranged(body, name, arrange):
    groups, options = design()
    tanks = [TankRecord.model_validate(tank).to_core() for tank in body["tanks"]]
    return arrange(gather(groups, tanks, STAGE_ENDPOINTS[name], Trail()), options, Trail())


def first_adequate(fit, **first_curve):
    """The first curve is quoted if it is adequate, so the others need fitting only if it is not."""
    _, options = design()
    for chosen in (replace(options, **first_curve), options):
        trail = Trail()
        fits, *rest = fit(chosen, trail)
        if fits[0].adequate:
            break
    return *rest, warns(trail, "no_adequate_curve")


def finds_effect(test):
    return None if test.noec.relation == "not_testable" else test.loec is not None


def covers(dose, truth):
    if dose.lower is None and dose.upper is None:
        return None
    return (dose.lower or 0) <= truth and (dose.upper is None or truth <= dose.upper)


def limits(doses):
    return [(dose.estimate, dose.lower, dose.upper) for dose in doses]


def no_effect(random, tanks, correlation):
    flat = {"lethal": lambda dose: studies.BACKGROUND, "growth": lambda dose: studies.WEIGHT}
    body = studies.early_life_stage(random, tanks, correlation, options=OPTIONS, **flat)
    rates = arranged(body, "fry_mortality", arrange_rates)
    mortality = compare_rates(design()[1].quantal_method, rates.groups, rates.for_tests, rates.plan)
    means = arranged(body, "weight", arrange_means)
    weight = means.compare(means.method)
    if random.random() < SHARE_THROUGH_ROUTE:
        whole = analyse("/v1/studies/aquatic", body).endpoints
        assert [endpoint.comparisons[0] for endpoint in whole] == [mortality, weight]
    return [
        Outcome("false positive", "Mortality, default test", finds_effect(mortality)),
        Outcome("false positive", "Weight, default test", finds_effect(weight)),
    ]


def lethal(random, tanks, correlation):
    body = studies.early_life_stage(random, tanks, correlation, growth=None, options=OPTIONS)
    rates = arranged(body, "fry_mortality", arrange_rates)

    def fit(options, trail):
        found = estimate_doses(rates, options, trail)
        return found.fits, found.quoted, found.safe_concentration

    doses, safe, warned = first_adequate(fit, links=design()[1].links[:1])
    if random.random() < SHARE_THROUGH_ROUTE:
        (whole,) = analyse("/v1/studies/aquatic", body).endpoints
        assert limits(whole.effective_doses) == limits(doses)
        assert whole.quantal.safe_concentration == safe
    held = None
    if safe.anchors:
        bound = safe.anchors[0].bounds[-1]
        held = bound.exact.lower <= studies.lethal_dose(bound.risk / (1 - studies.BACKGROUND))
    return [
        *coverage("Mortality", doses, studies.lethal_dose, warned),
        Outcome("coverage", "Safe concentration, 10% added risk", held),
    ]


def stunting(random, tanks, correlation):
    body = studies.early_life_stage(random, tanks, correlation, lethal=None, options=OPTIONS)
    means = arranged(body, "weight", arrange_means)

    def fit(options, trail):
        values, ec10 = np.concatenate(means.untransformed), replace(options, risks=[0.1])
        return continuous_curves(means.doses, values, STAGE_ENDPOINTS["weight"], ec10, trail)

    doses, warned = first_adequate(fit, continuous_models=design()[1].continuous_models[:1])
    if random.random() < SHARE_THROUGH_ROUTE:
        (whole,) = analyse("/v1/studies/aquatic", body).endpoints
        assert limits(whole.effective_doses[:1]) == limits(doses)
    return coverage("Weight", doses, studies.stunting_dose, warned)


def coverage(name, doses, truth, warned):
    return [
        Outcome("coverage", f"{name} EC{100 * d.risk:g}", covers(d, truth(d.risk)), warned)
        for d in doses
    ]


EFFECTS = {"no tank effects": 0.0, "tank effects": CORRELATION}
SETTINGS = {
    f"{name}, {tanks} tanks, {effects}": partial(simulate, tanks=tanks, correlation=correlation)
    for name, simulate in (("No effect", no_effect), ("Lethal", lethal), ("Stunting", stunting))
    for tanks in (2, 4)
    for effects, correlation in EFFECTS.items()
    if correlation or simulate is not stunting  # tank effects only widen the scatter of tank means
}
