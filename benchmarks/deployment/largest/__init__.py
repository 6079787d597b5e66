"""Simulated requests at the limits. Each is built by a function of `extra`: with 0 it is the
largest permitted, and with 1 it has one record too many.
"""

import numpy as np

from benchmarks.deployment.load import Post, encode
from service.operations import operations

CASES = {}


def case(path, name=""):
    """Register a builder, which returns a JSON document or a `Post`."""

    def register(build):
        def post(extra):
            made = build(extra, np.random.default_rng(1))
            return made if isinstance(made, Post) else Post(path, encode(made))

        CASES[path, name] = post
        return build

    return register


def most(path, *fields):
    """The greatest length or value that a route's schema allows in a field, by its path."""
    root = operations()[path].request_type.model_json_schema()

    def search(schema, fields):
        if "$ref" in schema:
            return search(root["$defs"][schema["$ref"].rpartition("/")[2]], fields)
        if "anyOf" in schema:
            return max(search(choice, fields) for choice in schema["anyOf"])
        if not fields:
            return int(schema.get("maxItems", schema.get("maximum", 0)))
        if "items" in schema:
            return search(schema["items"], fields)
        return search(schema["properties"][fields[0]], fields[1:]) if "properties" in schema else 0

    return search(root, fields)


def spread(total, parts):
    """Sizes as equal as can be, which add up to the total."""
    return [total // parts + (part < total % parts) for part in range(parts)]


def risks(count):
    return np.linspace(0.05, 0.9, count).round(4).tolist()


def rate(position, groups):
    """A response rate that rises from the first group to the last."""
    return 0.05 + 0.85 * (position / groups) ** 2


def values(random, position, groups, count):
    """Positive measurements that fall from the first group to the last."""
    return (
        random.lognormal(np.log(100 * (1 - rate(position, groups))), 0.1, count).round(2).tolist()
    )
