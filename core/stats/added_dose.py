"""A quantal curve whose background acts as a dose d added to every group.

    p = F(intercept + slope log10(dose + d))

Feder and Collins (1980), section XV. The likelihood is profiled over d. As d grows the model tends
to the curve on the dose itself, and as d falls to the curve on log dose, neither with a background.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize

from core.arrays import Floats
from core.kernels import binomial
from core.results import Limits, Notice
from core.stats.curve_results import Coefficient, CurvePoint, dose_notices
from core.stats.dose_axis import OUT_OF_REACH, DoseAxis, dose_axis
from core.stats.lack_of_fit import critical_value
from core.stats.links import Link, link_complement, link_density, link_value, upper_quantile
from core.stats.quantal import LINK_CODES, QuantalData, QuantalFit, fit_quantal, invert_information
from core.stats.quantal_curve import (
    NOT_RISING,
    QuantalSettings,
    fit_notices,
    fit_quantal_curve,
    fitted_groups,
    no_curve,
    single_curve,
)
from core.stats.quantal_doses import no_effective_dose
from core.stats.quantal_results import BackgroundRate, QuantalCurve, QuantalEffectiveDose

_DECADES = 6.0  # how far beyond the tested doses d is sought
_SAME_LIKELIHOOD = 1e-6
_UNBOUNDED = (
    "The likelihood rises without end as the added dose grows. The curve given is its limit, "
    "that on a linear dose scale without a background."
)
_NO_FIELLER = Limits(None, None, "This effective dose is no ratio of two linear terms.")


def fit_added_dose_curve(
    doses: ArrayLike,
    sizes: ArrayLike,
    responders: ArrayLike,
    settings: QuantalSettings,
    added_dose: float | None = None,
) -> QuantalCurve:
    """Estimate the added dose unless it is given. The settings' background is not used."""
    dose = np.asarray(doses, dtype=np.float64)
    axis, settings = dose_axis(dose, "log"), replace(settings, background="none", dose_scale="log")
    data = single_curve(axis, sizes, responders, settings.dispersion)
    if np.unique(dose).size < 2 + (added_dose is None):
        return no_curve(dose, data, "too_few_doses", settings)
    log_d = (
        _best_log_added(dose, data, axis, settings.link)
        if added_dose is None
        else math.log10(added_dose)
    )
    shifted = _shifted(dose, data, log_d)
    fit = fit_quantal(shifted, settings.link, 0.0)
    if isinstance(fit, str):
        return no_curve(dose, shifted, fit, settings)
    if added_dose is None and (limit := _limit(dose, sizes, responders, settings, fit)):
        return limit
    if added_dose is None and not axis.lowest - _DECADES + 0.01 < log_d < axis.reach()[1]:
        return no_curve(dose, shifted, "not_identifiable", settings)
    model = _Model(dose, shifted, axis, fit, log_d, added_dose is None)
    covariance = model.covariance()
    if covariance is None:
        return no_curve(dose, shifted, "not_identifiable", settings)
    return _describe(model, covariance, settings)


def _shifted(dose: Floats, data: QuantalData, log_d: float) -> QuantalData:
    return replace(data, x=np.log10(dose + 10**log_d), exposed=np.full(dose.size, True))


def _best_log_added(dose: Floats, data: QuantalData, axis: DoseAxis, link: Link) -> float:
    def loss(log_d: float) -> float:
        fit = fit_quantal(_shifted(dose, data, log_d), link, 0.0)
        return 1e30 if isinstance(fit, str) else -fit.log_likelihood

    grid = np.linspace(axis.lowest - _DECADES, axis.highest + _DECADES, 41)
    best = int(np.argmin([loss(log_d) for log_d in grid]))
    around = grid[max(best - 1, 0)], grid[min(best + 1, grid.size - 1)]
    return float(optimize.minimize_scalar(loss, bounds=around, options={"xatol": 1e-8}).x)


def _limit(
    dose: Floats,
    sizes: ArrayLike,
    responders: ArrayLike,
    settings: QuantalSettings,
    fit: QuantalFit,
) -> QuantalCurve | None:
    """The curve at either end of the range of d, if it fits as well as the best within."""

    def suffices(curve: QuantalCurve) -> bool:
        level = curve.log_likelihood
        return level is not None and level >= fit.log_likelihood - _SAME_LIKELIHOOD

    if suffices(logged := fit_quantal_curve(dose, sizes, responders, settings)):
        notice = Notice("background_on_bound", "The best added dose is 0, which is taken as known.")
        warnings = [*logged.warnings, notice]
        return replace(logged, added_dose=Coefficient(0.0, None), warnings=warnings)
    linear = fit_quantal_curve(
        dose, sizes, responders, replace(settings, dose_scale="linear", risks=())
    )
    if not suffices(linear):
        return None
    effective = [no_effective_dose(risk, _UNBOUNDED) for risk in settings.risks]
    return replace(
        linear, status="added_dose_unbounded", reason=_UNBOUNDED, effective_doses=effective
    )


@dataclass(frozen=True, slots=True)
class _Model:
    """The parameters are the intercept, the slope and, if it is estimated, log10 d."""

    dose: Floats
    data: QuantalData
    axis: DoseAxis
    fit: QuantalFit
    log_d: float
    estimated: bool

    def linear(self, dose: Floats) -> tuple[Floats, Floats]:
        """eta at these doses, and its gradient by the parameters."""
        d = 10**self.log_d
        x = np.log10(dose + d)
        gradient = np.array([np.ones(dose.size), x, self.fit.slope * d / (dose + d)])
        return self.fit.intercepts[0] + self.fit.slope * x, gradient[: 2 + self.estimated]

    def covariance(self) -> Floats | None:
        if not self.estimated:
            return self.fit.expected_covariance
        eta, gradient = self.linear(self.dose)
        variance = np.maximum(self.fit.fitted * self.fit.fitted_complement, binomial.TINY)
        weights = self.data.sizes * link_density(self.fit.link, eta) ** 2 / variance
        return invert_information(gradient * weights @ gradient.T, np.eye(3))

    def raised(self, eta: Floats, risk: float) -> Floats:
        """eta at the effective dose, from eta at a dose of 0: 1 - p = (1 - risk)(1 - p0)."""
        left = np.maximum(link_complement(self.fit.link, eta), binomial.TINY)
        return upper_quantile(self.fit.link, (1 - risk) * left)

    def effective_dose(
        self, risk: float, covariance: Floats, factor: float, critical: float
    ) -> QuantalEffectiveDose:
        link, slope, d = self.fit.link, self.fit.slope, 10**self.log_d
        origin, by_origin = self.linear(np.zeros(1))
        target = self.raised(origin, risk)
        dose = d * math.expm1(min(math.log(10) * float(target[0] - origin[0]) / slope, 300))
        if not (dose > 0 and self.axis.reaches(x := math.log10(dose))):
            return no_effective_dose(risk, OUT_OF_REACH)
        by_target = (1 - risk) * link_density(link, origin) / link_density(link, target) * by_origin
        gradient = (
            (by_target - self.linear(np.array([dose]))[1])[:, 0] * (dose + d) / (slope * dose)
        )
        error = math.sqrt(abs(gradient @ covariance @ gradient))
        return QuantalEffectiveDose(
            risk=risk,
            estimate=dose,
            profile=self.axis.profile_limits(
                lambda at: self._deviance(10**at, risk, float(origin[0])) / factor,
                x,
                error,
                critical,
            ),
            fieller=_NO_FIELLER,
            delta=self.axis.limits(x - critical * error, x + critical * error),
            extrapolated=self.axis.extrapolates(x),
        )

    def _deviance(self, effective: float, risk: float, origin: float) -> float:
        """With the effective dose fixed, eta at a dose of 0 and d determine the curve."""
        counts, link = self.data.counts(), LINK_CODES[self.fit.link]
        no_design, no_background = np.zeros((self.dose.size, 0)), np.zeros(1)

        def loss(free: Floats) -> float:
            d, start = 10 ** (free[1] if self.estimated else self.log_d), free[:1]
            shares = np.log1p(self.dose / d) / math.log1p(effective / d)
            eta = start + (self.raised(start, risk) - start) * shares
            return -binomial.binomial_likelihood(no_design, eta, counts, link, no_background)[0]

        ends = self.axis.lowest - _DECADES, self.axis.highest + _DECADES
        bounds = [(-100.0, 5.0), ends][: 1 + self.estimated]
        start = np.clip([origin, self.log_d][: len(bounds)], *np.transpose(bounds))
        found = optimize.minimize(loss, start, method="L-BFGS-B", bounds=bounds, tol=1e-12)
        return 2 * (self.fit.log_likelihood + float(found.fun))

    def band(self, points: int, covariance: Floats, critical: float) -> list[CurvePoint]:
        doses = 10 ** self.axis.grid(points)
        eta, gradient = self.linear(doses)
        margin = critical * np.sqrt(np.abs((covariance @ gradient * gradient).sum(axis=0)))
        rates = (link_value(self.fit.link, e).tolist() for e in (eta, eta - margin, eta + margin))
        return list(map(CurvePoint, doses.tolist(), *rates))


def _describe(model: _Model, covariance: Floats, settings: QuantalSettings) -> QuantalCurve:
    fit, d = replace(model.fit, expected_covariance=covariance), 10**model.log_d
    goodness = settings.goodness(model.data, fit)
    factor, rising = goodness.heterogeneity_factor, fit.slope > 0
    covariance = covariance * factor
    critical = critical_value(goodness, settings.confidence, settings.dispersion_df)
    effective = [
        model.effective_dose(risk, covariance, factor, critical)
        if rising
        else no_effective_dose(risk, NOT_RISING)
        for risk in settings.risks
    ]
    to_d = np.array([1, 1, d * math.log(10)])[: len(covariance)]
    errors = (np.sqrt(np.diag(covariance)) * to_d).tolist()
    origin = float(link_value(fit.link, model.linear(np.zeros(1))[0])[0])
    return QuantalCurve(
        status="ok" if rising else "no_rising_response",
        reason=None if rising else NOT_RISING,
        link=fit.link,
        dose_scale="log",
        effective_doses=effective,
        intercept=Coefficient(float(fit.intercepts[0]), errors[0]),
        slope=Coefficient(fit.slope, errors[1]),
        background=BackgroundRate("added_dose", origin, None),
        added_dose=Coefficient(d, errors[2] if model.estimated else None),
        information="expected",
        covariance=(covariance * np.outer(to_d, to_d)).tolist(),
        log_likelihood=fit.log_likelihood,
        aic=2 * (len(errors) - fit.log_likelihood),
        goodness_of_fit=goodness,
        groups=fitted_groups(model.dose, model.data, fit),
        curve=model.band(settings.curve_points, covariance, critical),
        warnings=[*fit_notices(goodness), *dose_notices(effective)],
    )
