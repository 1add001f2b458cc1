"""Arithmetic on plain floats. A matrix is nine of them: left, then up, then forward."""

from math import frexp, hypot, ldexp

from ._checks import read_numbers

Floats = tuple[float, ...]


def dot(a: Floats, b: Floats) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Floats, b: Floats) -> Floats:
    (ax, ay, az), (bx, by, bz) = a, b
    return ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx


def rescaled(numbers: Floats, name: str) -> Floats:
    """The numbers times a power of two, which is exact, so that they are safe to square."""
    numbers = read_numbers(numbers, name, len(numbers))
    largest = max(map(abs, numbers))
    if largest == 0.0:
        raise ValueError(f"{name} is zero: wanted a non-zero length, got {tuple(numbers)}")
    shift = -frexp(largest)[1]
    return tuple([ldexp(number, shift) for number in numbers])


def unit(vector: Floats, name: str, part: str = "") -> Floats:
    """The same direction at length 1, however long or short the vector is."""
    x, y, z = vector
    length = hypot(x, y, z)
    if length > 1e-300 and length < 1e300:
        return x / length, y / length, z / length
    return unit(rescaled(vector, name + part), name)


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
