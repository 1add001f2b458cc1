"""Arithmetic on plain floats. A matrix is nine of them: left, then up, then forward."""

from math import frexp, hypot, ldexp

from . import formulas
from ._checks import read_numbers

Floats = tuple[float, ...]
sin_cos = formulas._sin_cos  # of degrees


def dot(a: Floats, b: Floats) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Floats, b: Floats) -> Floats:
    (ax, ay, az), (bx, by, bz) = a, b
    return ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx


def rescaled(numbers: Floats, name: str) -> Floats:
    """The numbers times a power of two, which is exact, so that they are safe to square."""
    largest = max(map(abs, numbers))
    if largest == 0.0:
        raise ValueError(f"{name} is zero: wanted a non-zero length, got {numbers}")
    shift = -frexp(largest)[1]
    return tuple([ldexp(number, shift) for number in numbers])


def unit(vector: Floats, name: str, part: str = "") -> Floats:
    """The same direction at length 1, from any length. Zero, NaN and infinity are refused."""
    x, y, z = vector
    length = hypot(x, y, z)
    if length > 1e-300 and length < 1e300:
        return x / length, y / length, z / length
    return unit(rescaled(read_numbers(vector, name + part, 3), name + part), name)


def columns(matrix: Floats) -> tuple[Floats, ...]:
    lx, ly, lz, ux, uy, uz, fx, fy, fz = matrix
    return (lx, ly, lz), (ux, uy, uz), (fx, fy, fz)


def transpose(matrix: Floats) -> Floats:
    lx, ly, lz, ux, uy, uz, fx, fy, fz = matrix
    return lx, ux, fx, ly, uy, fy, lz, uz, fz


def product(first: Floats, second: Floats) -> Floats:
    lx, ly, lz, ux, uy, uz, fx, fy, fz = first
    a, b, c, d, e, f, g, h, i = second
    return (lx*a + ux*b + fx*c,  ly*a + uy*b + fy*c,  lz*a + uz*b + fz*c,
            lx*d + ux*e + fx*f,  ly*d + uy*e + fy*f,  lz*d + uz*e + fz*f,
            lx*g + ux*h + fx*i,  ly*g + uy*h + fy*i,  lz*g + uz*h + fz*i)  # fmt: skip


def is_along(a: Floats, b: Floats, slack: Floats) -> bool:
    """Whether a x b is no more than the slack in each part of b explains.

    It is judged part by part, so a real tilt of 1e-100 off a world axis counts.
    """
    return all(
        abs(a[i] * b[j] - a[j] * b[i]) <= abs(a[i]) * slack[j] + abs(a[j]) * slack[i] + 1e-320
        for i, j in ((0, 1), (1, 2), (2, 0))
    )


def least_aligned(direction: Floats) -> Floats:
    """The first of +X, +Y, +Z least aligned with a unit vector. Rounding settles no tie."""
    x, y, z = map(abs, direction)
    least = min(x, y, z) + 2e-15
    return (1.0, 0.0, 0.0) if x <= least else (0.0, 1.0, 0.0) if y <= least else (0.0, 0.0, 1.0)
