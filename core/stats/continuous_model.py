"""The choice of plateau and of weights for a curve of means."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import special

from core.arrays import Floats
from core.results import Direction
from core.stats.continuous_doses import ProfileFamily
from core.stats.continuous_results import ContinuousModel
from core.stats.dose_axis import DoseAxis
from core.stats.dose_means import DoseMeans
from core.stats.linear_model import f_test
from core.stats.links import Shape
from core.stats.sigmoid import (
    START,
    SigmoidData,
    SigmoidFailure,
    SigmoidFit,
    fit_sigmoid,
)

Plateau = Literal["auto", "zero", "estimate"]
VarianceModel = Literal["constant", "proportional", "constant_cv"]

_SHAPES: dict[ContinuousModel, Shape] = {
    "log_logistic": "logit",
    "log_normal": "probit",
    "weibull": "weibull",
    "power": "power",
}
_ALPHA = 0.05
_VARIANCE_POWERS = {"constant": 0, "proportional": 1, "constant_cv": 2}
_LEAST_MEAN = 0.05  # as a share of the control: no mean gets more weight than this one would
_MOST_REWEIGHTINGS = 20


@dataclass(frozen=True, slots=True)
class ContinuousSettings:
    """The choices of a fit; `schemas.fits` describes each."""

    model: ContinuousModel = "log_logistic"
    adverse: Direction = "decrease"
    plateau: Plateau = "auto"
    risks: tuple[float, ...] = (0.1, 0.2, 0.5)
    confidence: float = 0.95
    curve_points: int = 50
    variance: VarianceModel = "constant"

    @property
    def sign(self) -> float:
        return 1.0 if self.adverse == "increase" else -1.0


@dataclass(frozen=True, slots=True)
class ChosenModel:
    """A fit, the means as it weighted them, and the curves that its limits allow for."""

    fit: SigmoidFit
    means: DoseMeans
    family: ProfileFamily


def choose_model(
    axis: DoseAxis, weigh: Callable[[Floats], DoseMeans], settings: ContinuousSettings
) -> ChosenModel | SigmoidFailure:
    """`weigh` gives the means under a further weight for each dose.

    If the variance follows the mean, the weights are taken from the fit until it settles (Bruce
    and Versteeg 1992).
    """
    power, levels = _VARIANCE_POWERS[settings.variance], np.ones(axis.x.size)
    for _ in range(_MOST_REWEIGHTINGS):
        means = weigh(levels**-power)
        fits = _candidates(axis, means, settings)
        found = _choose(fits, means)
        if isinstance(found, str):
            return found
        fit = found
        if power == 0 or fit.parameters[START] <= 0:
            break
        before, levels = levels, np.maximum(fit.fitted / fit.parameters[START], _LEAST_MEAN)
        if np.abs(levels - before).max() < 1e-7:
            break
    return ChosenModel(fit, means, _family(fit, fits, means, settings))


def _candidates(
    axis: DoseAxis, means: DoseMeans, settings: ContinuousSettings
) -> list[SigmoidFit | SigmoidFailure]:
    """The fit asked for. The automatic rule has a free plateau and, for a decrease, one of 0.

    Where a free plateau recedes without limit, the curve tends to the power model.
    """
    curve = np.zeros(axis.x.size, dtype=np.int64)
    data = SigmoidData(axis.x, means.means, means.weights, axis.exposed, curve)
    shape, beyond = _SHAPES[settings.model], means.means[0] + settings.sign * np.ptp(means.means)
    if shape == "power":
        return [fit_sigmoid(data, "power", end=beyond)]
    if settings.plateau != "auto":
        return [fit_sigmoid(data, shape, end=0.0 if settings.plateau == "zero" else None)]
    free = fit_sigmoid(data, shape)
    if isinstance(free, str):
        free = fit_sigmoid(data, "power", end=beyond)
    return [free, fit_sigmoid(data, shape, end=0.0)] if settings.adverse == "decrease" else [free]


def _choose(
    fits: list[SigmoidFit | SigmoidFailure], means: DoseMeans
) -> SigmoidFit | SigmoidFailure:
    """Keep the plateau of 0 unless the free one fits significantly better."""
    free, zero = fits[0], fits[-1]
    if isinstance(free, str) or isinstance(zero, str):
        return zero if isinstance(free, str) else free
    df = means.within_df + means.doses.size - 4
    variance = (means.within_ss + free.residual_ss) / df if df > 0 else None
    gain = zero.residual_ss - free.residual_ss
    p = f_test(gain, 1, variance, df).p
    return free if (gain > 0 and variance == 0) or (p is not None and p < _ALPHA) else zero


def _family(
    fit: SigmoidFit,
    fits: list[SigmoidFit | SigmoidFailure],
    means: DoseMeans,
    settings: ContinuousSettings,
) -> ProfileFamily:
    """Limits that took a chosen plateau as known would cover far less often than stated."""
    chosen = settings.plateau == "auto" and settings.model != "power"
    free = settings.model != "power" and settings.plateau != "zero"
    if chosen and means.sizes.sum() <= 4:
        chosen, free = False, fit.residual_df == means.doses.size - 4
    df = int(means.sizes.sum()) - 3 - free
    least = min(
        other.residual_ss for other in (fits if chosen else [fit]) if not isinstance(other, str)
    )
    return ProfileFamily(
        shape=_SHAPES[settings.model] if chosen else fit.shape,
        free_plateau=free,
        least_squares=least,
        variance=(means.within_ss + least) / df if df else 0.0,
        critical=t_quantile(df, settings.confidence),
    )


def t_quantile(df: int, confidence: float) -> float:
    return -float(special.stdtrit(max(df, 1), (1 - confidence) / 2))
