"""Bobwhite studies of a control and three doses, with 16 pens of one pair each unless stated.

A hen lays about 45 eggs with a standard deviation of 15, and one in 20 lays few or none. Every
proportion is beta-binomial, with a correlation of 0.1 within a pen unless stated. Where egg numbers
fall, they fall evenly to 40% at the top dose. Each test is that of the top dose unless stated.
"""

from functools import partial

import numpy as np

from benchmarks.calibration import Outcome, analyse, warns

DOSES = (0, 100, 300, 900)
LAYING_DAYS = 70
STEADY, FALLING, TOP_STOPS = (1, 1, 1, 1), (1, 0.8, 0.6, 0.4), (1, 1, 1, 0.02)


def lay(random, laying, pens=16):
    """Each pen's group, and its eggs."""
    group = np.repeat(np.arange(len(DOSES)), pens)
    rate = random.beta(5.9, 3.0, group.size) * np.where(random.random(group.size) < 0.05, 0.05, 1)
    return group, random.binomial(LAYING_DAYS, rate * np.array(laying)[group])


def passing(random, n, mean, correlation=0.1):
    spread = 1 / correlation - 1
    return random.binomial(n, random.beta(mean * spread, (1 - mean) * spread, n.size))


def run(group, **columns):
    """The variables of the study with these columns, by name."""
    rows = zip(*(c if isinstance(c, list) else c.tolist() for c in columns.values()), strict=True)
    study = {
        "laying_days": LAYING_DAYS,
        "groups": [{"id": j, "dose": dose} for j, dose in enumerate(DOSES)],
        "pens": [
            {"id": j, "group": int(group[j]), **dict(zip(columns, row, strict=True))}
            for j, row in enumerate(rows)
        ],
    }
    return {variable.name: variable for variable in analyse("/v1/studies/avian", study).variables}


def outcomes(variable, quantity="false positive", dose=-1):
    """The default's verdict and, for a proportion, that of MacLeod's own method.

    Asked for, his method warns in just those studies in which the default adds its second test.
    """
    verdict = variable.test.comparisons[dose].significant
    warned = warns(variable, "verdict_rests_on_pooling")
    found = [Outcome(quantity, variable.label, verdict, warned)]
    if variable.macleod_test:
        verdict = variable.macleod_test.comparisons[dose].significant
        method = f"{variable.label}, MacLeod's method (an option)"
        found.append(Outcome(quantity, method, verdict, variable.rule != "class_default"))
    return found


def adults_and_shells(random):
    """A tenth of the hens die, and every eighth egg has its shell measured."""
    group, eggs = lay(random, FALLING)
    shells = [random.normal(random.normal(0.22, 0.01), 0.012, n // 8).tolist() for n in eggs]
    variables = run(
        group,
        food=random.lognormal(3, 0.1, group.size),
        hen_deaths=random.binomial(1, 0.1, group.size),
        shell_thickness=shells,
    )
    return [outcome for variable in variables.values() for outcome in outcomes(variable)]


def laying(random, eggs=STEADY, dose=-1):
    group, laid = lay(random, eggs)
    return outcomes(run(group, eggs_laid=laid)["eggs_laid"], dose=dose)


def hatching(random, control, eggs=STEADY, *, top=None, pens=16, correlation=0.1):
    group, laid = lay(random, eggs, pens)
    hatched = passing(random, laid, np.linspace(control, top or control, 4)[group], correlation)
    variable = run(group, eggs_set=laid, eggs_hatched=hatched)["hatched_of_set"]
    return outcomes(variable, "power" if top else "false positive")


def estimates(random):
    """3% of the eggs crack, every eighth of the rest is removed, and 90% of those set hatch."""
    group, laid = lay(random, FALLING)
    whole = passing(random, laid, 0.97)
    incubated = whole - whole // 8
    variables = run(
        group,
        eggs_laid=laid,
        eggs_cracked=laid - whole,
        eggs_set=incubated,
        eggs_hatched=passing(random, incubated, 0.9),
    )
    names = ("not_cracked_of_laid", "hatched_of_set", "estimated_hatched_of_laid")
    return [outcome for name in names for outcome in outcomes(variables[name])]


SETTINGS = {
    "Adults and shells; egg numbers fall": adults_and_shells,
    "Egg counts": laying,
    "80% hatch": partial(hatching, control=0.8),
    "80% hatch, correlation 0.3; egg numbers fall to 70%": partial(
        hatching, control=0.8, eggs=(1, 0.9, 0.8, 0.7), correlation=0.3
    ),
    "97% are not cracked, 90% hatch; egg numbers fall": estimates,
    "99% hatch, 8 pens; egg numbers fall": partial(hatching, control=0.99, eggs=FALLING, pens=8),
    "The top dose stops the laying; test of the lowest": partial(laying, eggs=TOP_STOPS, dose=0),
    "Hatching falls from 97% to 90%": partial(hatching, control=0.97, top=0.9),
}
