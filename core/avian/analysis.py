"""A whole avian study: every variable, the lowest NOEC, and the quality of the control."""

import math
from collections.abc import Iterator, Sequence

from core.avian.control_quality import check_control
from core.avian.pen_tests import count_limit
from core.avian.records import Study
from core.avian.results import (
    AvianGroupSize,
    AvianResult,
    AvianVariable,
    ControlCheck,
    LowestNoec,
    PenExclusion,
)
from core.avian.variable_analysis import analyse_variable
from core.avian.variables import CHANGES, NOT_RECORDED, PenData, derive_variables, excludes
from core.results import Notice, name_some
from core.stats.comparisons.results import Plan
from core.stats.noec import Noec

_GATHERED = {
    "dose_not_testable": "Some dose could not be tested, which is no evidence of safety",
    "inconsistent_noec": "The NOECs from the bottom and from the top differ",
    "insufficient_power": "An effect reaches the threshold but is not significant",
    "macleod_verdict_differs": "MacLeod's own method, which is too liberal, gives another verdict",
    "transform_may_mislead": "Unequal egg numbers can pass for an effect in the test asked for",
    "verdict_within_sampling_error": "A Monte Carlo p is too near alpha for a firm verdict",
    "weights_replaced": "The usual weights could not be found",
}


def _lowest(noecs: dict[str, Noec], highest_dose: float) -> LowestNoec:
    """At one dose, a NOEC with an effect above it is lower than one that is only a bound."""
    ranks = {
        name: (-math.inf if noec.dose is None else noec.dose, noec.relation != "equal")
        for name, noec in noecs.items()
        if noec.relation != "not_testable"
    }
    if not ranks:
        return LowestNoec(None, "not_testable", "No variable could be tested.")
    least = min(ranks.values())
    names = [name for name, rank in ranks.items() if rank == least]
    noec = noecs[names[0]]
    return LowestNoec(
        noec.dose, noec.relation, noec.reason, [] if noec.dose == highest_dose else names
    )


def _record_notices(study: Study) -> Iterator[Notice]:
    """What was assumed in deriving the variables."""
    if assumed := [
        pen.id
        for pen in study.pens
        if pen.counts.get("eggs_hatched")
        and "chicks_surviving" in pen.counts
        and "chicks_retained" not in pen.counts
    ]:
        message = (
            f"Pen {name_some(assumed)}: no 'chicks_retained', so all hatchlings count as kept."
        )
        yield Notice("all_chicks_retained", message)
    for name, (start, end) in CHANGES.items():
        if unmatched := [
            pen.id
            for pen in study.pens
            if name not in pen.observations
            and len({pen.observations[f].n for f in (start, end) if f in pen.observations} - {None})
            > 1
        ]:
            yield Notice(
                "change_from_different_birds",
                f"Pen {name_some(unmatched)}: '{name}' is the difference of two means that rest on "
                "different numbers of birds. Send the change of the survivors if you have it.",
            )
    if shared := [
        pen.id
        for pen in study.pens
        if pen.hens > 1 and pen.counts.get("eggs_laid") and "hens_laying" not in pen.counts
    ]:
        message = f"Pen {name_some(shared)}: no 'hens_laying', so every hen counts as laying."
        yield Notice("all_hens_laying", message)


def _result_notices(
    study: Study, variables: Sequence[AvianVariable], checks: Sequence[ControlCheck]
) -> Iterator[Notice]:
    for code, text in _GATHERED.items():
        if names := [v.name for v in variables if any(w.code == code for w in v.warnings)]:
            yield Notice(code, f"{text}: {name_some(names)}.")
    if gaps := [v.name for v in variables if any(p.reason == NOT_RECORDED for p in v.left_out)]:
        yield Notice("values_not_recorded", f"Some pens have no record of {name_some(gaps)}.")
    if failed := list(dict.fromkeys(check.variable for check in checks if check.passed is False)):
        yield Notice("control_outside_limits", f"The control fails a limit on {name_some(failed)}.")
    options, present = study.options, {variable.name for variable in variables}
    named = [*options.recipes, *(options.ecx.variables or () if options.ecx else ())]
    named += [limit.variable for limit in options.control_limits]
    named += [variable.name for variable in study.custom_variables]
    if absent := [name for name in dict.fromkeys(named) if name not in present]:
        yield Notice("variable_without_data", f"No pen has a value of {name_some(absent)}.")


def _limit(data: PenData, everything: Sequence[PenData], study: Study) -> float:
    """One limit serves all counts, unless a count of the caller's own passes the eggs laid."""
    counted = [one for one in everything if one is data or one.variable.name == "eggs_laid"]
    values = [pen.value for one in counted for group in one.observations for pen in group]
    return count_limit(values, study.laying_days)


def analyse(study: Study) -> AvianResult:
    """Analyse every variable that the records allow."""
    options, derived = study.options, list(derive_variables(study))
    may_permute = sum(
        data.variable.kind == "adult_count" or data.variable.name in options.recipes
        for data in derived
    )
    plan = Plan(
        doses=study.doses,
        adverse="decrease",
        alpha=options.alpha,
        scores=options.scores,
        budget=options.work_budget / max(may_permute, 1),
        seed=options.seed,
        detail=options.detail,
    )
    variables = [analyse_variable(d, options, plan, _limit(d, derived, study)) for d in derived]
    by_name = {variable.name: variable for variable in variables}
    checks = [
        check
        for limit in options.control_limits
        for check in check_control(limit, by_name.get(limit.variable))
    ]
    noec = _lowest({v.name: v.test.noec for v in variables}, study.doses[-1])
    from_top = _lowest({v.name: v.test.noec_from_top for v in variables}, study.doses[-1])
    return AvianResult(
        groups=[
            AvianGroupSize(name, dose, sum(pen.group == j for pen in study.pens))
            for j, (name, dose) in enumerate(zip(study.group_ids, study.doses, strict=True))
        ],
        noec=noec,
        loec=min((v.test.loec for v in variables if v.test.loec is not None), default=None),
        noec_from_top=from_top,
        consistent=(noec.dose, noec.relation) == (from_top.dose, from_top.relation),
        variables=variables,
        control_quality=checks,
        exclusions=[
            PenExclusion(
                e.pen, [d.variable.name for d in derived if excludes(e, d.variable)], e.reason
            )
            for e in study.exclusions
        ],
        warnings=[*_record_notices(study), *_result_notices(study, variables, checks)],
    )
