"""The binomial likelihood of a dose-response curve with background, and its maximum.

    p = c + (1 - c) F(offset + X b)          (Abbott's formula)

The parameters are b followed by c. `counts` has rows of sizes, responders, and 1 or 0 for whether
a group was exposed; an unexposed group has F = 0. Feder and Collins (1980), sections XIV and XV.
"""

import math

import numpy as np

from core.arrays import Floats
from core.kernels.compiler import entry_point, kernel

PROBIT, LOGIT, WEIBULL = 0, 1, 2
_TINY = 1e-150
_MOST_STEPS, _MOST_HALVINGS = 200, 40
_CONVERGED = 1e-18  # the gain in log-likelihood that a further step promises
_NOISE = 1e-13  # relative rounding error of a log-likelihood


@kernel
def _curve(link: int, eta: float) -> tuple[float, float, float, float]:
    """F, 1 - F computed directly, the density, and the density's slope."""
    if link == PROBIT:
        density = math.exp(-eta * eta / 2) / math.sqrt(2 * math.pi)
        below, above = math.erfc(-eta / math.sqrt(2)) / 2, math.erfc(eta / math.sqrt(2)) / 2
        return below, above, density, -eta * density
    if link == LOGIT:
        below, above = 1 / (1 + math.exp(min(-eta, 700))), 1 / (1 + math.exp(min(eta, 700)))
        return below, above, below * above, below * above * (above - below)
    hazard = math.exp(min(eta, 700))
    above = math.exp(-hazard)
    return -math.expm1(-hazard), above, hazard * above, hazard * above * (1 - hazard)


@entry_point("float64[:, ::1], float64[::1], float64[:, ::1], int64, float64[::1]")
def binomial_likelihood(
    design: Floats, offset: Floats, counts: Floats, link: int, parameters: Floats
) -> tuple[float, Floats, Floats, Floats]:
    """The log-likelihood without its constant; the score; the expected and the observed
    information, stacked; and rows of the fitted p and 1 - p."""
    last, background = parameters.size - 1, parameters[-1]
    score, information = np.zeros(last + 1), np.zeros((2, last + 1, last + 1))
    gradient, fitted = np.empty(last + 1), np.empty((2, offset.size))
    log_likelihood = 0.0
    for i in range(offset.size):
        size, responders, eta = counts[0, i], counts[1, i], offset[i]
        for a in range(last):
            eta += design[i, a] * parameters[a]
        below, above, density, slope = _curve(link, eta) if counts[2, i] else (0.0, 1.0, 0.0, 0.0)
        fitted[0, i], fitted[1, i] = background + (1 - background) * below, (1 - background) * above
        p, q = max(fitted[0, i], _TINY), max(fitted[1, i], _TINY)
        log_likelihood += responders * math.log(p) + (size - responders) * math.log(q)
        residual = responders / p - (size - responders) / q
        curvature = responders / p**2 + (size - responders) / q**2
        for a in range(last):
            gradient[a] = (1 - background) * density * design[i, a]
        gradient[last] = above
        for a in range(last + 1):
            score[a] += residual * gradient[a]
            for b in range(last + 1):
                if a < last and b < last:
                    second = (1 - background) * slope * design[i, a] * design[i, b]
                else:
                    second = -density * design[i, min(a, b)] if a != b else 0.0
                information[0, a, b] += size * gradient[a] * gradient[b] / (p * q)
                information[1, a, b] += curvature * gradient[a] * gradient[b] - residual * second
    return log_likelihood, score, information, fitted


@kernel
def _solve(matrix: Floats, score: Floats, free: int, step: Floats) -> bool:
    """Solve for the first `free` parameters. False if the matrix is not positive definite."""
    work = matrix.copy()
    for a in range(step.size):
        step[a] = score[a] if a < free else 0.0
    for a in range(free):
        if not work[a, a] > 1e-13 * abs(matrix[a, a]) + _TINY:
            return False
        for b in range(free):
            if b != a:
                factor = work[b, a] / work[a, a]
                step[b] -= factor * step[a]
                for c in range(a, free):
                    work[b, c] -= factor * work[a, c]
    for a in range(free):
        step[a] /= work[a, a]
    return True


@entry_point("float64[:, ::1], float64[::1], float64[:, ::1], int64, float64[::1], boolean")
def maximise_binomial(
    design: Floats, offset: Floats, counts: Floats, link: int, start: Floats, free_background: bool
) -> tuple[Floats, float, bool]:
    """Climb from `start` by Newton's steps, or Fisher's where the surface is not concave.

    A step is halved until the likelihood rises. A free background stays above 0, so the caller
    fits that boundary apart. Returns the parameters, their log-likelihood, and if it converged.
    """
    parameters, step = start.copy(), np.empty(start.size)
    free = start.size if free_background else start.size - 1
    level, score, information, _ = binomial_likelihood(design, offset, counts, link, parameters)
    for _ in range(_MOST_STEPS):
        if not (
            _solve(information[1], score, free, step) or _solve(information[0], score, free, step)
        ):
            break
        if (step * score).sum() < _CONVERGED * (1 + abs(level)):
            return parameters, level, True
        for _ in range(_MOST_HALVINGS):
            trial = parameters + step
            if free_background:
                trial[-1] = min(max(trial[-1], parameters[-1] / 10), (1 + parameters[-1]) / 2)
            found = binomial_likelihood(design, offset, counts, link, trial)
            if found[0] >= level - _NOISE * abs(level):
                break
            step /= 2
        else:
            break
        parameters, (level, score, information, _) = trial, found
        if free_background and parameters[-1] < 1e-12:
            break
    return parameters, level, False
