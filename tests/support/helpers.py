"""The samples and comparisons that the specification shares."""

import array
import functools
import inspect
import itertools
import math
import random
import struct
from numbers import Number

from rotaxes import ORDERS, Axes, angles_to_axes

IDENTITY = Axes((1, 0, 0), (0, 1, 0), (0, 0, 1))
NEGATE_Z = Axes((1, 0, 0), (0, 1, 0), (0, 0, -1))
TURN = angles_to_axes((10, 20, 30))  # an ordinary rotation, with no symmetry
QUARTER_TURNS = list(itertools.product((0, 90, 180, 270), repeat=3))
GRID = list(itertools.product(range(-165, 181, 15), repeat=3))
SEQUENCES = (*ORDERS, "xyx", "xzx", "yxy", "yzy", "zxz", "zyz")
DIRECTIONS = [axis * sign for sign in (1, -1) for axis in IDENTITY]
# All 24 choices of a camera's (ahead, top).
AIMS = [(a, b) for a, b in itertools.product(DIRECTIONS, repeat=2) if a.dot(b) == 0]


def each(names, cases):
    """Like parametrize, but as one test, so that `pytest -v` gives one line to a rule.

    The cases are a list, or a dict by name. A failure prints which case it was.
    """
    names = names.split()
    labelled = list(cases.items() if isinstance(cases, dict) else zip(cases, cases))
    assert labelled

    def decorate(test):
        @functools.wraps(test)
        def loop(**others):
            for label, case in labelled:
                try:
                    test(**others, **dict(zip(names, case if len(names) > 1 else [case])))
                except BaseException:
                    print(f"Failed with {', '.join(names)}: {label!r:.200}")
                    raise

        parameters = inspect.signature(test).parameters.values()
        loop.__signature__ = inspect.Signature([p for p in parameters if p.name not in names])
        return loop

    return decorate


every_order = each("order", ORDERS)
every_sequence = each("sequence", SEQUENCES)


class PickyVector(list):
    """Like pyrr's and Blender's vectors, it refuses an operand of any other class."""

    def __add__(self, other):
        raise NotImplementedError

    __sub__ = __add__


# A recipe must run on the reader's own vectors. tests/peers tries NumPy's, pyrr's and PyGLM's.
every_container = each("vector", [tuple, lambda v: array.array("d", v), PickyVector])


def message(call, value):
    """The text of the error that call(value) must raise."""
    try:
        call(value)
    except (TypeError, ValueError) as error:
        return str(error)
    raise AssertionError("the value was not refused")


def random_triples(count, limit=180.0, seed=1):
    """Seeded triples within +-limit, to serve as angles, points or directions."""
    rng = random.Random(seed)
    return [tuple(rng.uniform(-limit, limit) for _ in range(3)) for _ in range(count)]


def grid_sample(count):
    """A seeded sample of the 15-degree grid."""
    return random.Random(2).sample(GRID, count)


def rotations(count):
    """Random rotations, some from the grid, and every quarter turn."""
    return [*map(angles_to_axes, random_triples(count) + grid_sample(count) + QUARTER_TURNS)]


def random_chains(count, seed=1):
    """Seeded chains of one to five (turn, offset, scale). The scales are uneven, of either sign."""
    rng = random.Random(seed)

    def link():
        turn = angles_to_axes([rng.uniform(-180, 180) for _ in range(3)])
        offset = [rng.uniform(-2, 2) for _ in range(3)]
        scale = [rng.choice((-1, 1)) * rng.uniform(0.5, 2) for _ in range(3)]
        return turn, offset, scale

    return [[link() for _ in range(1 + i % 5)] for i in range(count)]


def is_mirrored(chain):
    """Whether the chain holds an odd number of negative scales."""
    return sum(n < 0 for _, _, scale in chain for n in scale) % 2 == 1


def direction(vector):
    """The vector at length 1."""
    return [n / math.hypot(*vector) for n in vector]


def transformed(modelview, vector, w=1):
    """Where 16 column-major numbers take a point, or a direction if w is 0."""
    return [sum(m * p for m, p in zip(modelview[row::4], (*vector, w))) for row in range(3)]


def sees_upright(view, target, sky=(0, 1, 0)):
    """Whether the view has the target straight ahead, and the sky straight up on the screen."""
    sideways, upward, _ = transformed(view, sky, w=0)
    is_ahead = distance(direction(transformed(view, target)), (0, 0, -1)) < 1e-12
    return is_ahead and abs(sideways) < 1e-12 < upward


def float32(number):
    """The number rounded to float32."""
    return struct.unpack("f", struct.pack("f", number))[0]


def scaling(x, y, z):
    """What glScalef multiplies in, as an Axes."""
    return Axes((x, 0, 0), (0, y, 0), (0, 0, z))


def with_rounding(axes):
    """The same rotation, turned and turned back, so that it holds noise like a computed matrix."""
    return TURN.inverse() @ (TURN @ axes)


def with_float32_noise(axes):
    """Like with_rounding, but with both products worked out in float32."""

    def times(a, b):
        return [[float32(sum(float32(p * q) for p, q in zip(r, c))) for c in zip(*b)] for r in a]

    turn, rows = ([[*map(float32, row)] for row in m.rows] for m in (TURN, axes))
    turn_back = [*zip(*turn)]
    return Axes(*zip(*times(turn_back, times(turn, rows))))


def flat(value):
    """Every number in a nested result."""
    if isinstance(value, Number):
        return [value]
    return [number for item in value for number in flat(item)]


def grouped(numbers, width):
    """Flat numbers as lines of that width."""
    return [numbers[i : i + width] for i in range(0, len(numbers), width)]


def rows_of(axes, position):
    """The 3x4 matrix of a pose, by rows."""
    return [(*row, n) for row, n in zip(axes.rows, position)]


def every_layout(axes, position):
    """A pose in each way that the manual covers, as (m, the position that m holds)."""
    rows = rows_of(axes, position)
    for lines, held in (axes.rows, ()), (rows, position), ([*rows, (0, 0, 0, 1)], position):
        for nested in lines, [*zip(*lines)]:
            yield nested, held
            yield flat(nested), held
    yield flat([axes.rows, position]), position
    yield flat([position, axes.rows]), position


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
