"""Measurements of a running server. Each module is a command; docs/deployment.md lists them."""
