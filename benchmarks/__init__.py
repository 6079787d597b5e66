"""Timings, load tests and simulations. They run with the service's own settings for BLAS."""

from service.runtime.environment import prepare

prepare()
