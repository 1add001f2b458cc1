"""The one rule for what counts as a rotation, and its repair.

Positive scale is divided out, axes up to 1 degree off perpendicular give the nearest
rotation, and mirrored, sheared, zero or non-finite axes are refused.
"""

from math import asin, degrees, radians, sin
from typing import Any

from ._axes import entries
from ._checks import read_items, read_numbers
from ._floats import Floats, columns, unit

_MOST_SLANT = sin(radians(1.0 + 1e-9))  # a rotation typed to two decimals can be 0.99 degrees off
_CLEAN = 1.5e-15**2  # squared flaws below this are float64 rounding, which repair cannot beat
_NEGLIGIBLE = 1e-6  # float32 rounding in the bottom row of a 4x4

# fmt: off


def read_rotation(axes: Any, name: str) -> Floats:
    """The rotation in the caller's Axes."""
    return as_rotation(entries(axes, name), name)


def read_modelview(matrix: Any, name: str) -> tuple[Floats, Floats]:
    """Split 16 column-major numbers, or four columns, as `split_4x4` does."""
    items = read_items(matrix, name, (4, 16), "16 numbers or 4 columns")
    if len(items) == 4:
        items = [n for i in range(4) for n in read_numbers(items[i], f"{name}[{i}]", 4)]
    else:
        items = read_numbers(items, name, 16)
    return split_4x4(tuple(items), name, "row-major (matrix_to_axes reads rows)")


def split_4x4(m: Floats, name: str, other_layout: str) -> tuple[Floats, Floats]:
    """The 3x3 block and the last column of a column-major 4x4, which must be affine."""
    if max(abs(m[3]), abs(m[7]), abs(m[11])) > _NEGLIGIBLE:
        raise ValueError(
            f"{name} looks {other_layout} or is a projection: "
            f"wanted a bottom row of (0, 0, 0, 1), got {m[3::4]}"
        )
    if m[15] <= 0.0:  # it divides the whole matrix, so it is a scale like any other
        fault = "mirrored" if m[15] else "zero"
        raise ValueError(f"{name} has a {fault} scale: wanted 1 last, got {m[15]}")
    return m[0:3] + m[4:7] + m[8:11], m[12:]


def as_rotation(matrix: Floats, name: str, if_mirrored: str = "") -> Floats:
    """Apply the rule to nine floats. A clean rotation passes bit for bit."""
    lx, ly, lz, ux, uy, uz, fx, fy, fz = matrix
    # Left and up have length 1 and are perpendicular; forward is their cross.
    a = lx*lx + ly*ly + lz*lz - 1.0
    b = ux*ux + uy*uy + uz*uz - 1.0
    c = lx*ux + ly*uy + lz*uz
    d, e, f = ly*uz - lz*uy - fx,  lz*ux - lx*uz - fy,  lx*uy - ly*ux - fz
    if a*a + b*b + c*c + d*d + e*e + f*f < _CLEAN:  # a NaN fails
        return matrix
    return _repaired(matrix, name, if_mirrored)


def _repaired(matrix: Floats, name: str, if_mirrored: str) -> Floats:
    left, up, forward = columns(matrix)
    lx, ly, lz = unit(left, name, ".left")
    ux, uy, uz = unit(up, name, ".up")
    fx, fy, fz = unit(forward, name, ".forward")
    slant = max(abs(lx*ux + ly*uy + lz*uz), abs(ux*fx + uy*fy + uz*fz), abs(fx*lx + fy*ly + fz*lz))
    if slant > _MOST_SLANT:
        raise ValueError(
            f"{name} is sheared: wanted axes within 1 degree of perpendicular, "
            f"got {columns(matrix)}, which are {degrees(asin(min(slant, 1.0))):.4g} off"
        )
    # Averaging a matrix with its inverse transpose, the cofactors over the determinant,
    # takes it from `slant` away from the nearest rotation to half the square of that.
    while True:
        a, b, c = uy*fz - uz*fy,  uz*fx - ux*fz,  ux*fy - uy*fx
        d, e, f = fy*lz - fz*ly,  fz*lx - fx*lz,  fx*ly - fy*lx
        g, h, i = ly*uz - lz*uy,  lz*ux - lx*uz,  lx*uy - ly*ux
        k = 0.5 / (lx*a + ly*b + lz*c)
        if k < 0.0:
            raise ValueError(
                f"{name} is mirrored: wanted right-handed axes, got {columns(matrix)}{if_mirrored}"
            )
        lx, ly, lz = 0.5*lx + k*a,  0.5*ly + k*b,  0.5*lz + k*c
        ux, uy, uz = 0.5*ux + k*d,  0.5*uy + k*e,  0.5*uz + k*f
        fx, fy, fz = 0.5*fx + k*g,  0.5*fy + k*h,  0.5*fz + k*i
        slant = 0.5 * slant * slant
        if slant < 2e-16:
            return lx, ly, lz, ux, uy, uz, fx, fy, fz
