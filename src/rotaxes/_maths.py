"""The mathematics that topics share: floats in, floats out, and no checks."""

from math import atan2, frexp, hypot, ldexp, sqrt

from . import formulas

Floats = tuple[float, ...]
Matrix = tuple[Floats, ...]  # always (left, up, forward), as in formulas.py
sin_cos = formulas._sin_cos  # of degrees

# fmt: off


def dot(a: Floats, b: Floats) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Floats, b: Floats) -> Floats:
    (ax, ay, az), (bx, by, bz) = a, b
    return ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx


def rescaled(numbers: Floats) -> Floats:
    """The numbers times a power of two, which is exact, so that they are safe to square."""
    shift = -frexp(max(map(abs, numbers)))[1]
    return tuple([ldexp(number, shift) for number in numbers])


def unit(vector: Floats) -> Floats:
    """The same direction at length 1, from any length but zero."""
    x, y, z = vector
    length = hypot(x, y, z)
    if length < 1e-300 or length > 1e300:  # it may have lost digits, or overflowed
        x, y, z = rescaled(vector)
        length = hypot(x, y, z)
    return x / length, y / length, z / length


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


def transpose(matrix: Matrix) -> Matrix:
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    return (lx, ux, fx), (ly, uy, fy), (lz, uz, fz)


def product(first: Matrix, second: Matrix) -> Matrix:
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = first
    (a, b, c), (d, e, f), (g, h, i) = second
    return ((lx*a + ux*b + fx*c,  ly*a + uy*b + fy*c,  lz*a + uz*b + fz*c),
            (lx*d + ux*e + fx*f,  ly*d + uy*e + fy*f,  lz*d + uz*e + fz*f),
            (lx*g + ux*h + fx*i,  ly*g + uy*h + fy*i,  lz*g + uz*h + fz*i))


def determinant(matrix: Matrix) -> float:
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    return lx*(uy*fz - uz*fy) + ly*(uz*fx - ux*fz) + lz*(ux*fy - uy*fx)


def is_rotation(matrix: Matrix) -> bool:
    """Whether left and up are perpendicular unit vectors, and forward is their cross product."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    a = lx*lx + ly*ly + lz*lz - 1.0
    b = ux*ux + uy*uy + uz*uz - 1.0
    c = lx*ux + ly*uy + lz*uz
    d, e, f = ly*uz - lz*uy - fx,  lz*ux - lx*uz - fy,  lx*uy - ly*ux - fz
    return a*a + b*b + c*c + d*d + e*e + f*f < 1.5e-15**2  # rounding, which no repair can beat


def slant_of(units: Matrix) -> float:
    """The sine of the most that any two unit axes are off perpendicular."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = units
    return max(abs(lx*ux + ly*uy + lz*uz), abs(ux*fx + uy*fy + uz*fz), abs(fx*lx + fy*ly + fz*lz))


def nearest_rotation(units: Matrix, slant: float) -> Matrix:
    """Average right-handed unit axes with their inverse transpose until no slant is left."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = units
    while True:
        # The inverse transpose is these cofactors over the determinant.
        a, b, c = uy*fz - uz*fy,  uz*fx - ux*fz,  ux*fy - uy*fx
        d, e, f = fy*lz - fz*ly,  fz*lx - fx*lz,  fx*ly - fy*lx
        g, h, i = ly*uz - lz*uy,  lz*ux - lx*uz,  lx*uy - ly*ux
        k = 0.5 / (lx*a + ly*b + lz*c)
        lx, ly, lz = 0.5*lx + k*a,  0.5*ly + k*b,  0.5*lz + k*c
        ux, uy, uz = 0.5*ux + k*d,  0.5*uy + k*e,  0.5*uz + k*f
        fx, fy, fz = 0.5*fx + k*g,  0.5*fy + k*h,  0.5*fz + k*i
        slant = 0.5 * slant * slant
        if slant < 2e-16:
            return (lx, ly, lz), (ux, uy, uz), (fx, fy, fz)


def turn_to_matrix(axis: Floats, s: float, c: float) -> Matrix:
    """The turn whose sine and cosine are s and c, about a non-zero axis."""
    x, y, z = axis
    largest = max(abs(x), abs(y), abs(z))
    x, y, z = x / largest, y / largest, z / largest  # so that (5, 5, 0) is as exact as (1, 1, 0)
    xx, yy, zz = x * x, y * y, z * z
    t = 1.0 - c if c < 0.9 else s * s / (1.0 + c)  # the same, but a tiny angle keeps its digits
    t, s = t / (xx + yy + zz), s / sqrt(xx + yy + zz)
    # The diagonal is exactly 1 on the axis, and at 0 degrees.
    i, j, k = yy + zz, xx + zz, xx + yy
    return (((xx + c*i) / (xx + i),  x*y*t + z*s,            x*z*t - y*s),
            (x*y*t - z*s,            (yy + c*j) / (yy + j),  y*z*t + x*s),
            (x*z*t + y*s,            y*z*t - x*s,            (zz + c*k) / (zz + k)))


def matrix_to_turn(rotation: Matrix) -> tuple[Floats, float]:
    """A unit axis, and radians in [0, pi]. No rotation gives +X and 0."""
    w, x, y, z = long_quaternion(rotation)
    if x == y == z == 0.0:
        return (1.0, 0.0, 0.0), 0.0
    return unit((x, y, z)), 2.0 * atan2(hypot(x, y, z), w)


def long_quaternion(rotation: Matrix) -> Floats:
    """(w, x, y, z) at some length from 2 to 4, with its first non-zero part positive."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = rotation
    # Each line is the quaternion times 4w, 4x, 4y or 4z. The largest factor loses least.
    largest = max(lx + uy + fz, lx, uy, fz)
    if largest == lx + uy + fz:
        w, x, y, z = 1.0 + lx + uy + fz, uz - fy, fx - lz, ly - ux
    elif largest == lx:
        w, x, y, z = uz - fy, 1.0 + lx - uy - fz, ux + ly, fx + lz
    elif largest == uy:
        w, x, y, z = fx - lz, ux + ly, 1.0 - lx + uy - fz, fy + uz
    else:
        w, x, y, z = ly - ux, fx + lz, fy + uz, 1.0 - lx - uy + fz
    return (w, x, y, z) if (w or x or y or z) > 0.0 else (-w, -x, -y, -z)
