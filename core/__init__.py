"""The numerical core: numbers in, frozen result dataclasses out."""
