"""Least squares for any design, balanced or not, by a rank-revealing decomposition."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from core.arrays import Floats
from core.results import FTest

_RANK_TOLERANCE = 1e-10
_ESTIMABLE_TOLERANCE = 1e-7
_ROUNDING = 1e-13  # residuals below this share of the responses are rounding error


@dataclass(frozen=True, slots=True)
class LinearFit:
    """A fit. If columns are aliased, only estimable combinations of coefficients have meaning."""

    coefficients: Floats
    unscaled_covariance: Floats  # a generalized inverse of X'WX; multiply by the error variance
    residuals: Floats  # unweighted
    leverages: Floats
    residual_ss: float  # weighted; exactly 0 for a perfect fit
    rank: int
    residual_df: int
    row_space: Floats
    column_norms: Floats

    def is_estimable(self, combination: Floats) -> bool:
        """Whether the design determines this combination of the coefficients."""
        scaled = combination / self.column_norms
        outside = scaled - self.row_space.T @ (self.row_space @ scaled)
        return bool(np.abs(outside).max() <= _ESTIMABLE_TOLERANCE * np.abs(scaled).max())


def fit_linear(design: Floats, response: Floats, weights: Floats | None = None) -> LinearFit:
    """Minimise sum w (y - X b)^2. Columns are scaled first, so the rank is free of their units."""
    root = np.ones(response.size) if weights is None else np.sqrt(weights)
    weighted, target = design * root[:, None], response * root
    norms = np.linalg.norm(weighted, axis=0)
    norms[norms == 0] = 1.0
    left, singular, right = np.linalg.svd(weighted / norms, full_matrices=False)
    rank = int((singular > _RANK_TOLERANCE * singular.max(initial=0.0)).sum())
    left, inverse = left[:, :rank], right[:rank].T / singular[:rank] / norms[:, None]
    projection = left.T @ target
    remainder = target - left @ projection
    residual_ss = float(remainder @ remainder)
    if rank == response.size or residual_ss <= _ROUNDING**2 * float(target @ target):
        residual_ss, remainder = 0.0, np.zeros(response.size)
    return LinearFit(
        coefficients=inverse @ projection,
        unscaled_covariance=inverse @ inverse.T,
        residuals=remainder / root,
        leverages=(left * left).sum(axis=1),
        residual_ss=residual_ss,
        rank=rank,
        residual_df=response.size - rank,
        row_space=right[:rank],
        column_norms=norms,
    )


def f_test(
    sum_of_squares: float, df: float, error_variance: float | None, error_df: float
) -> FTest:
    """A term's mean square against an error variance."""
    if df <= 0:
        return FTest(None, df, error_df, None, "The term has no degrees of freedom.")
    if error_df <= 0 or error_variance is None:
        return FTest(None, df, error_df, None, "There are no degrees of freedom for error.")
    if error_variance <= 0:
        return FTest(None, df, error_df, None, "The error variance is zero.")
    ratio = max(sum_of_squares, 0.0) / df / error_variance
    return FTest(ratio, df, error_df, float(special.fdtrc(df, error_df, ratio)))
