"""One dose-response curve of a continuous endpoint, from values to effective doses."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from core.results import Direction, Notice
from core.stats.continuous_doses import ContinuousInference, no_continuous_dose
from core.stats.continuous_results import ContinuousCurve, ContinuousModel, ContinuousStatus
from core.stats.curve_results import Coefficient, dose_notices
from core.stats.dose_axis import DoseAxis, dose_axis
from core.stats.dose_means import DoseMeans, dose_means
from core.stats.linear_model import f_test
from core.stats.links import Shape
from core.stats.sigmoid import (
    END,
    INTERCEPT,
    REASONS,
    SLOPE,
    START,
    SigmoidData,
    SigmoidFailure,
    SigmoidFit,
    fit_sigmoid,
)

Plateau = Literal["auto", "zero", "estimate"]

_SHAPES: dict[ContinuousModel, Shape] = {
    "log_logistic": "logit",
    "log_normal": "probit",
    "weibull": "weibull",
    "power": "power",
}
_REASONS: dict[ContinuousStatus, str] = {
    **{failure: reason for failure, reason in REASONS.items()},  # noqa: C416 (widens the key type)
    "no_adverse_trend": "The means do not move in the adverse direction as the dose rises.",
    "control_not_positive": "The control mean is not above 0, so a share of it has no meaning.",
}
_ALPHA = 0.05


@dataclass(frozen=True, slots=True)
class ContinuousSettings:
    """The choices of a fit; `schemas.fits` describes each."""

    model: ContinuousModel = "log_logistic"
    adverse: Direction = "decrease"
    plateau: Plateau = "auto"
    risks: tuple[float, ...] = (0.1, 0.2, 0.5)
    confidence: float = 0.95
    curve_points: int = 50

    @property
    def sign(self) -> float:
        return 1.0 if self.adverse == "increase" else -1.0


def fit_continuous_curve(
    doses: ArrayLike,
    values: ArrayLike,
    settings: ContinuousSettings,
    weights: ArrayLike | None = None,
) -> ContinuousCurve:
    """One dose and value for each tank or pen. Weights are above 0, inverse to the variances."""
    means = dose_means(doses, values, weights)
    axis = dose_axis(means.doses, "log")
    fit = _screen(means, settings.sign) or _choose(axis, means, settings)
    if isinstance(fit, str):
        curve = _no_curve(means, fit, settings)
    elif fit.parameters[START] <= 0:
        curve = _no_curve(means, "control_not_positive", settings)
    elif settings.sign * (fit.parameters[END] - fit.parameters[START]) <= 0:
        curve = _no_curve(means, "no_adverse_trend", settings)
    else:
        curve = _describe(axis, means, fit, settings)
    return replace(curve, warnings=list(_notices(curve, means, settings)))


def _screen(means: DoseMeans, sign: float) -> ContinuousStatus | None:
    if means.doses.size < 3:
        return "too_few_doses"
    if np.ptp(means.means) <= 1e-13 * np.abs(means.means).max():
        return "no_adverse_trend" if means.within_ss else "no_variation"
    if means.means[0] <= 0:
        return "control_not_positive"
    totals, weights = (means.weights * means.means).cumsum(), means.weights.cumsum()
    steps = (totals[-1] - totals[:-1]) / (weights[-1] - weights[:-1]) - totals[:-1] / weights[:-1]
    return None if (sign * steps).max() > 0 else "no_adverse_trend"


def _choose(
    axis: DoseAxis, means: DoseMeans, settings: ContinuousSettings
) -> SigmoidFit | SigmoidFailure:
    """The automatic rule keeps a plateau of 0 unless a free one fits significantly better.

    Where a free plateau recedes without limit, the curve tends to the power model.
    """
    curve = np.zeros(axis.x.size, dtype=np.int64)
    data = SigmoidData(axis.x, means.means, means.weights, axis.exposed, curve)
    shape, beyond = _SHAPES[settings.model], means.means[0] + settings.sign * np.ptp(means.means)
    if shape == "power":
        return fit_sigmoid(data, "power", end=beyond)
    if settings.plateau != "auto":
        return fit_sigmoid(data, shape, end=0.0 if settings.plateau == "zero" else None)
    free = fit_sigmoid(data, shape)
    if isinstance(free, str):
        free = fit_sigmoid(data, "power", end=beyond)
    zero = fit_sigmoid(data, shape, end=0.0) if settings.adverse == "decrease" else free
    if isinstance(free, str) or isinstance(zero, str):
        return zero if isinstance(free, str) else free
    df = means.within_df + means.doses.size - 4
    variance = (means.within_ss + free.residual_ss) / df if df > 0 else None
    gain = zero.residual_ss - free.residual_ss
    p = f_test(gain, 1, variance, df).p
    return free if (gain > 0 and variance == 0) or (p is not None and p < _ALPHA) else zero


def _describe(
    axis: DoseAxis, means: DoseMeans, fit: SigmoidFit, settings: ContinuousSettings
) -> ContinuousCurve:
    df, power = means.within_df + fit.residual_df, fit.shape == "power"
    variance = (means.within_ss + fit.residual_ss) / df if df else 0.0
    critical = -float(special.stdtrit(max(df, 1), (1 - settings.confidence) / 2))
    read = ContinuousInference(axis, means, fit, settings.sign, variance, critical)
    within = means.within_ss / means.within_df if means.within_df else None
    regression_df = means.doses.size - fit.residual_df - 1
    plateau = read.coefficient(END) if fit.unscaled_covariance[END, END] else Coefficient(0.0, None)
    return ContinuousCurve(
        status="ok",
        reason=None,
        model="power" if power else settings.model,
        effective_doses=[read.effective_dose(risk) for risk in settings.risks],
        hormesis=means.hormesis(settings.sign),
        groups=means.beside(fit.fitted),
        control_mean=read.coefficient(START),
        plateau=None if power else plateau,
        intercept=read.power_intercept() if power else read.coefficient(INTERCEPT),
        slope=read.coefficient(SLOPE),
        residual_sd=math.sqrt(variance) if df else None,
        residual_df=df,
        regression=f_test(means.between_ss() - fit.residual_ss, regression_df, variance, df),
        lack_of_fit=f_test(fit.residual_ss, fit.residual_df, within, means.within_df),
        curve=read.band(settings.curve_points),
    )


def _no_curve(
    means: DoseMeans, status: ContinuousStatus, settings: ContinuousSettings
) -> ContinuousCurve:
    reason = _REASONS[status]
    effective = [no_continuous_dose(risk, reason) for risk in settings.risks]
    hormesis = means.hormesis(settings.sign)
    return ContinuousCurve(status, reason, settings.model, effective, hormesis, means.beside(None))


def _notices(
    curve: ContinuousCurve, means: DoseMeans, settings: ContinuousSettings
) -> Iterator[Notice]:
    if curve.hormesis.significant:
        yield Notice(
            "hormesis",
            f"The dose {curve.hormesis.dose:g} does significantly better than the control. A "
            "monotone curve cannot follow that, and overstates the control mean.",
        )
    if curve.regression is None or curve.lack_of_fit is None:
        return
    if curve.model != settings.model:
        yield Notice("power_model", "No plateau is in sight, so the power model was fitted.")
    if means.doses[0] > 0:
        yield Notice("no_control", "No dose is 0, so the control mean is an extrapolation.")
    if (p := curve.regression.p) is not None and p >= _ALPHA:
        yield Notice("slope_not_significant", f"A flat line fits about as well (p = {p:.2g}).")
    if (p := curve.lack_of_fit.p) is None:
        yield Notice("fit_not_testable", "The fit cannot be tested against scatter within doses.")
    elif p < _ALPHA:
        yield Notice("lack_of_fit", f"The means depart from the curve (p = {p:.2g}).")
    if (p := means.equal_variances.p) is not None and p < 0.01:
        yield Notice(
            "unequal_variances",
            f"The scatter differs between doses (Levene's p = {p:.2g}), which the limits ignore.",
        )
    yield from dose_notices(curve.effective_doses)
