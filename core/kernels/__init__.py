"""Compiled loops. Their callers in `core.stats` fix the shapes and dtypes."""
