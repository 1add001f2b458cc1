"""The samples and comparisons that the specification shares."""

import itertools
import math
import random
import struct

import pytest

from rotaxes import ORDERS, Axes, angles_to_axes

IDENTITY = Axes((1, 0, 0), (0, 1, 0), (0, 0, 1))
QUARTER_TURNS = list(itertools.product((0, 90, 180, 270), repeat=3))
GRID = list(itertools.product(range(-165, 181, 15), repeat=3))

every_order = pytest.mark.parametrize("order", ORDERS)


def random_triples(count, limit=180.0, seed=1):
    rng = random.Random(seed)
    return [tuple(rng.uniform(-limit, limit) for _ in range(3)) for _ in range(count)]


def grid_sample(count):
    """A seeded sample of the 15-degree grid."""
    return random.Random(2).sample(GRID, count)


def rotations(count):
    """Random rotations, some from the grid, and every quarter turn."""
    return [*map(angles_to_axes, random_triples(count) + grid_sample(count) + QUARTER_TURNS)]


def float32(number):
    return struct.unpack("f", struct.pack("f", number))[0]


def flat(value):
    """Every number in a nested result."""
    if isinstance(value, int | float):
        return [value]
    return [number for item in value for number in flat(item)]


def distance(a, b):
    """The largest difference between matching numbers. A NaN counts as infinite."""
    gaps = [abs(p - q) for p, q in zip(flat(a), flat(b), strict=True)]
    return math.inf if any(map(math.isnan, gaps)) else max(gaps)


def is_clean(value):
    """Nothing but finite Python floats, and no -0.0."""
    return all(type(n) is float and math.isfinite(n) and repr(n) != "-0.0" for n in flat(value))


def flaw(axes):
    """How far the axes are from being of unit length, perpendicular and right-handed."""
    (a, b, c), (d, e, f), _ = axes
    dots = [math.fsum(p * q for p, q in zip(u, v)) for u in axes for v in axes]
    cross = b * f - c * e, c * d - a * f, a * e - b * d
    return max(distance(dots, IDENTITY), distance(cross, axes[2]))
