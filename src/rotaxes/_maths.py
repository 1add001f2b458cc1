"""The mathematics that topics share: floats in, floats out, and no checks.

A matrix is always its three columns, (left, up, forward). So `lx` is left's x, `uy` is up's y,
and so on, as in formulas.py.
"""

from math import atan2, frexp, hypot, ldexp, sqrt

from . import formulas

Floats = tuple[float, ...]
Matrix = tuple[Floats, ...]
sin_cos = formulas._sin_cos  # of degrees

_TIE = 2e-15  # components of a unit vector that are this close count as equal
_UNDERFLOW = 1e-320  # what a product can lose among the very smallest floats
_ROTATION_ROUNDING = 1.5e-15  # axes this close to a rotation are as good as a repair can make them
_NO_SLANT = 2e-16  # less than one unit in the last place of 1.0
_LEAST_FACE = 1e-7  # for axes on one line, a smaller face would only magnify the volume's rounding

# fmt: off


def dot(a: Floats, b: Floats) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Floats, b: Floats) -> Floats:
    (ax, ay, az), (bx, by, bz) = a, b
    return ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx


def divided(vector: Floats, divisor: float) -> Floats:
    x, y, z = vector
    return x / divisor, y / divisor, z / divisor


def rescaled(numbers: Floats) -> Floats:
    """The numbers scaled so that the largest is from 0.5 to 1, and is safe to square.

    The factor is a power of two, so the ratios between the numbers are not rounded.
    """
    _, exponent = frexp(max(map(abs, numbers)))
    return tuple([ldexp(number, -exponent) for number in numbers])


def unit(vector: Floats) -> Floats:
    """The same direction at length 1, from any length but zero."""
    x, y, z = vector
    length = hypot(x, y, z)
    if length < 1e-300 or length > 1e300:  # such a length may have lost digits, or overflowed
        x, y, z = rescaled(vector)
        length = hypot(x, y, z)
    return x / length, y / length, z / length


def is_parallel(a: Floats, b: Floats, b_error: Floats) -> bool:
    """Whether a and b lie on one line, if each component of b may be off by that of `b_error`.

    Each component of a x b is tested against the error that could reach it. One threshold on
    the whole length would also swallow a real tilt off a world axis, such as (1e-100, 1, 0).
    """
    for i, j in (0, 1), (1, 2), (2, 0):
        component = a[i] * b[j] - a[j] * b[i]
        if abs(component) > abs(a[i]) * b_error[j] + abs(a[j]) * b_error[i] + _UNDERFLOW:
            return False
    return True


def least_aligned(direction: Floats) -> Floats:
    """Which of +X, +Y and +Z is closest to perpendicular to a unit vector. The first wins a tie.

    Nearly equal components count as a tie, so that rounding noise cannot change the choice.
    """
    x, y, z = map(abs, direction)
    least = min(x, y, z) + _TIE
    if x <= least:
        return 1.0, 0.0, 0.0
    if y <= least:
        return 0.0, 1.0, 0.0
    return 0.0, 0.0, 1.0


def transpose(matrix: Matrix) -> Matrix:
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    return (lx, ux, fx), (ly, uy, fy), (lz, uz, fz)


def product(first: Matrix, second: Matrix) -> Matrix:
    """The matrix product. Each line of the result is `first` times one column of `second`."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = first
    (a, b, c), (d, e, f), (g, h, i) = second
    return ((lx*a + ux*b + fx*c,  ly*a + uy*b + fy*c,  lz*a + uz*b + fz*c),
            (lx*d + ux*e + fx*f,  ly*d + uy*e + fy*f,  lz*d + uz*e + fz*f),
            (lx*g + ux*h + fx*i,  ly*g + uy*h + fy*i,  lz*g + uz*h + fz*i))


def determinant(matrix: Matrix) -> float:
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    return lx*(uy*fz - uz*fy) + ly*(uz*fx - ux*fz) + lz*(ux*fy - uy*fx)


def inverse_of(matrix: Matrix) -> Matrix:
    """The inverse of a matrix that is not flat: its rows are cofactors over the determinant.

    Each axis is divided by its size first, and the matching row afterwards. So the inverse of a
    scale of 0.01 is 100, and not 99.99999999999999.
    """
    sizes = [max(map(abs, axis)) for axis in matrix]
    a, b, c = map(divided, matrix, sizes)
    volume = determinant((a, b, c))
    cofactors = cross(b, c), cross(c, a), cross(a, b)
    rows = [divided(row, volume) for row in cofactors]
    return transpose(tuple(map(divided, rows, sizes)))


def is_rotation(matrix: Matrix) -> bool:
    """Whether the matrix is a rotation, apart from rounding. NaN and infinity give False."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    # All six of these are 0 for a true rotation.
    a = lx*lx + ly*ly + lz*lz - 1.0  # left has length 1
    b = ux*ux + uy*uy + uz*uz - 1.0  # up has length 1
    c = lx*ux + ly*uy + lz*uz        # they are perpendicular
    d = ly*uz - lz*uy - fx           # forward is left x up
    e = lz*ux - lx*uz - fy
    f = lx*uy - ly*ux - fz
    return a*a + b*b + c*c + d*d + e*e + f*f < _ROTATION_ROUNDING * _ROTATION_ROUNDING


def is_mirror(matrix: Matrix) -> bool:
    """Whether swapping two axes gives a rotation, apart from rounding."""
    left, up, forward = matrix
    return is_rotation((up, left, forward))


def slant_of(units: Matrix) -> float:
    """How far unit axes are from perpendicular: the sine of the worst pair's error in angle."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = units
    return max(abs(lx*ux + ly*uy + lz*uz), abs(ux*fx + uy*fy + uz*fz), abs(fx*lx + fy*ly + fz*lz))


def thickness_of(matrix: Matrix) -> float:
    """The sine of the least angle between an axis and the other two's plane. Below 0: a mirror."""
    if (0.0, 0.0, 0.0) in matrix:
        return 0.0
    a, b, c = units = tuple(map(unit, matrix))
    largest_face = max(hypot(*cross(b, c)), hypot(*cross(c, a)), hypot(*cross(a, b)))
    return determinant(units) / max(largest_face, _LEAST_FACE)  # a box's volume over its base


def nearest_rotation(units: Matrix, slant: float) -> Matrix:
    """The rotation nearest to right-handed unit axes, whose slant_of is `slant`.

    This is Newton's iteration for the polar decomposition. Each step averages the matrix with
    its inverse transpose, which equals the matrix only when the axes are orthonormal.
    """
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = units
    while True:
        # The inverse transpose is these cofactors over the determinant.
        a, b, c = uy*fz - uz*fy,  uz*fx - ux*fz,  ux*fy - uy*fx
        d, e, f = fy*lz - fz*ly,  fz*lx - fx*lz,  fx*ly - fy*lx
        g, h, i = ly*uz - lz*uy,  lz*ux - lx*uz,  lx*uy - ly*ux
        k = 0.5 / (lx*a + ly*b + lz*c)  # a half, over the determinant
        lx, ly, lz = 0.5*lx + k*a,  0.5*ly + k*b,  0.5*lz + k*c
        ux, uy, uz = 0.5*ux + k*d,  0.5*uy + k*e,  0.5*uz + k*f
        fx, fy, fz = 0.5*fx + k*g,  0.5*fy + k*h,  0.5*fz + k*i
        # This predicts the slant that is left, and does not measure it. The iteration converges
        # quadratically: a step takes an error of e to about e*e/2. So float32 noise usually needs
        # one step or two, and a whole degree needs three.
        slant = 0.5 * slant * slant
        if slant < _NO_SLANT:
            return (lx, ly, lz), (ux, uy, uz), (fx, fy, fz)


def turn_to_matrix(axis: Floats, s: float, c: float) -> Matrix:
    """Rodrigues' formula: the turn whose sine and cosine are s and c, about a non-zero axis."""
    x, y, z = axis
    largest = max(abs(x), abs(y), abs(z))
    x, y, z = x / largest, y / largest, z / largest  # so that (5, 5, 0) is as exact as (1, 1, 0)
    xx, yy, zz = x * x, y * y, z * z
    # t is 1 - cos. At small angles that subtraction cancels, so an equal form takes over.
    t = 1.0 - c if c < 0.9 else s * s / (1.0 + c)
    # The textbook formula wants a unit axis. Dividing t and s by the length rounds less.
    length_squared = xx + yy + zz
    t, s = t / length_squared, s / sqrt(length_squared)
    # The textbook's diagonal, c + xx*t, is rearranged to be exactly 1 on the axis, and at 0.
    off_x, off_y, off_z = yy + zz, xx + zz, xx + yy
    lx = (xx + c*off_x) / (xx + off_x)
    uy = (yy + c*off_y) / (yy + off_y)
    fz = (zz + c*off_z) / (zz + off_z)
    return ((lx,           x*y*t + z*s,  x*z*t - y*s),
            (x*y*t - z*s,  uy,           y*z*t + x*s),
            (x*z*t + y*s,  y*z*t - x*s,  fz))


def matrix_to_turn(rotation: Matrix) -> tuple[Floats, float]:
    """A unit axis, and the angle about it in radians, from 0 to pi. The identity gives +X and 0."""
    w, x, y, z = unnormalized_quaternion(rotation)
    if x == y == z == 0.0:
        return (1.0, 0.0, 0.0), 0.0
    return unit((x, y, z)), 2.0 * atan2(hypot(x, y, z), w)


def unnormalized_quaternion(rotation: Matrix) -> Floats:
    """(w, x, y, z) at some length from 2 to 4, with its first non-zero component positive.

    This is Shepperd's method. Each branch gives the unit quaternion times 4w, 4x, 4y or 4z.
    Taking the branch with the largest of those factors avoids cancellation.
    """
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = rotation
    trace = lx + uy + fz
    largest = max(trace, lx, uy, fz)  # these four rank as w*w, x*x, y*y and z*z do
    if largest == trace:
        w, x, y, z = 1.0 + lx + uy + fz, uz - fy, fx - lz, ly - ux
    elif largest == lx:
        w, x, y, z = uz - fy, 1.0 + lx - uy - fz, ux + ly, fx + lz
    elif largest == uy:
        w, x, y, z = fx - lz, ux + ly, 1.0 - lx + uy - fz, fy + uz
    else:
        w, x, y, z = ly - ux, fx + lz, fy + uz, 1.0 - lx - uy + fz
    first_non_zero = w or x or y or z
    return (w, x, y, z) if first_non_zero > 0.0 else (-w, -x, -y, -z)
