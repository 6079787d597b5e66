"""Exact trend tests on stratified tables, stepping down to bounds and then to Monte Carlo."""

import math
from collections.abc import Sequence

import numpy as np

from core.arrays import Counts, Floats, Ints
from core.kernels import convolution
from core.kernels.bounds import bounds_cost, trend_bounds
from core.kernels.distributions import MAX_SCORE
from core.kernels.midrank import midrank_moments
from core.kernels.permutation import DRAW_COST, sample_trend
from core.results import tails
from core.stats import long_doses
from core.stats.budget import SMALLEST_P, UNDERFLOW, Allowance, Exact, sampled_p
from core.stats.lattice import dose_lattice
from core.stats.tables import Tables

# All subtables together may move the statistic by this share of its standard deviation.
_FINEST_BLUR, _COARSEST_BLUR = 1 / 512, 1 / 32
_SUM_ERROR = 1e-11  # relative allowance for floating-point sums, so that bounds are sure
_SEARCH_COST = 3  # operations per entry of the halves, for one step of a bisection


class ExactTrends:
    """A batch of exact tests of d'(O - E), costed when made and computed by `solve`."""

    def __init__(self, tables: Tables, doses: Sequence[float]) -> None:
        lattice = dose_lattice(tuple(doses))
        self._lattice = sorted(lattice)
        if list(lattice) != self._lattice:
            order = sorted(range(len(lattice)), key=lattice.__getitem__)
            tables = Tables(np.ascontiguousarray(tables.counts[:, order]), tables.spans)
        self._tables = tables
        # Doses past the range of the kernels are capped at a value that they cost as infinite.
        self._doses = np.array([min(dose, int(MAX_SCORE)) for dose in self._lattice])
        self._estimates = convolution.trend_costs(tables.counts, tables.spans, self._doses)
        self.costs: Floats = self._estimates[:, convolution.TAILS_COST]
        self._long: dict[int, Ints] = {}
        if self._lattice[-1] > long_doses.LONG:
            self._cost_long_doses()

    def _cost_long_doses(self) -> None:
        for test in np.flatnonzero(self._estimates[:, convolution.RANGE] >= MAX_SCORE).tolist():
            self._long[test], self.costs[test] = long_doses.plan(self._tables.subtables(test))

    def solve(self, allowance: Allowance) -> list[Exact | None]:
        """The result of each test, or None where not even Monte Carlo is affordable."""
        direct = self.costs <= allowance.ceiling
        if self._long:
            direct[list(self._long)] = False
        found = convolution.trend_tails(
            self._tables.counts, self._tables.spans[direct], self._doses
        )
        exact = iter(found.tolist())
        return [
            _exact(*next(exact)) if is_direct else self._solve_one(test, allowance)
            for test, is_direct in enumerate(direct.tolist())
        ]

    def _solve_one(self, test: int, allowance: Allowance) -> Exact | None:
        subtables, cost = self._tables.subtables(test), self.costs[test]
        if cost <= allowance.ceiling:
            return _exact(*long_doses.exact_tails(subtables, self._long[test], self._lattice))
        reason = allowance.explain(cost)
        grid = _affordable_grid(subtables, self._doses, allowance.share)
        if grid is not None:
            return _bounded(trend_bounds(subtables, self._doses, grid), reason)
        doses = np.array([dose / max(self._lattice[-1], 1) for dose in self._lattice])
        return _monte_carlo(subtables, doses, allowance, reason)

    def search_cost(self, test: int) -> tuple[float, float]:
        """What `attainable` costs for each limit, and what it costs once."""
        estimate = self._estimates[test].tolist()
        steps = math.log2(estimate[convolution.RANGE] + 2) + 1
        per_limit = _SEARCH_COST * steps * estimate[convolution.HALVES_LENGTH]
        return per_limit, estimate[convolution.HALVES_COST]

    def attainable(self, test: int, limits: Floats) -> Floats:
        """For each of the rising limits, the largest increasing p within it that can occur."""
        return convolution.attainable_tails(self._tables.subtables(test), self._doses, limits)


def _exact(increasing: float, decreasing: float) -> Exact:
    if min(increasing, decreasing) < SMALLEST_P:
        p = tails(min(max(increasing, SMALLEST_P), 1.0), min(max(decreasing, SMALLEST_P), 1.0))
        return Exact("bounded", p, 2 * SMALLEST_P, None, UNDERFLOW)
    return Exact("exact", tails(_whole_tail(increasing), _whole_tail(decreasing)), 0.0)


def _whole_tail(p: float) -> float:
    """A sum over the whole distribution is 1, whatever its rounding error."""
    return 1.0 if p > 1 - 1e-14 else p


def _affordable_grid(subtables: Counts, doses: Ints, share: float) -> float | None:
    """The finest useful grid within the share: a power of two, so whole scores stay unrounded."""
    if len(subtables) < 2 or doses[-1] >= MAX_SCORE:
        return None
    covariance = midrank_moments(subtables, np.array([[0, len(subtables)]]), False)[2][0]
    blur = math.sqrt(max(doses @ covariance @ doses, 0.0)) / len(subtables)
    grid = 2.0 ** math.floor(math.log2(blur * _FINEST_BLUR)) if blur else math.inf
    while grid <= blur * _COARSEST_BLUR:
        if bounds_cost(subtables, doses, grid) <= share:
            return grid
        grid *= 2
    return None


def _bounded(bounds: Floats, reason: str) -> Exact:
    lower = tails(*(bounds[:, 0] * (1 - _SUM_ERROR)).tolist())
    upper = tails(*np.clip(bounds[:, 1] * (1 + _SUM_ERROR), SMALLEST_P, 1.0).tolist())
    width = max(
        upper.increasing - lower.increasing,
        upper.decreasing - lower.decreasing,
        upper.two_sided - lower.two_sided,
    )
    return Exact("bounded", upper, width, None, reason)


def _monte_carlo(
    subtables: Counts, doses: Floats, allowance: Allowance, reason: str
) -> Exact | None:
    totals = subtables.sum(axis=1)
    draws = int(totals.sum() - totals.max(axis=1).sum()) + len(subtables)
    permutations = allowance.permutations(DRAW_COST * draws)
    if not permutations:
        return None
    hits = sample_trend(subtables, doses, permutations, allowance.random())
    (increasing, upper_error), (decreasing, lower_error) = (
        sampled_p(b, permutations) for b in hits
    )
    error = max(upper_error, lower_error)
    return Exact("monte_carlo", tails(increasing, decreasing), error, permutations, reason)
