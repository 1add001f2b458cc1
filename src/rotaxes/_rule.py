"""The one rule for what counts as a rotation, and its repair.

Positive scale is divided out, axes up to 1 degree off perpendicular give the nearest
rotation, and mirrored, sheared, zero or non-finite axes are refused.
"""

from math import asin, degrees, radians, sin
from typing import Any

from ._axes import entries
from ._floats import Floats, columns, unit

_MOST_SLANT = sin(radians(1.0 + 1e-9))  # a rotation typed to two decimals can be 0.99 degrees off
_CLEAN = 1.5e-15**2  # squared flaws below this are float64 rounding, which repair cannot beat

# fmt: off


def read_rotation(axes: Any, name: str) -> Floats:
    """The rotation in the caller's Axes."""
    return as_rotation(entries(axes, name), name)


def as_rotation(matrix: Floats, name: str) -> Floats:
    """Apply the rule to nine floats. A clean rotation passes bit for bit."""
    lx, ly, lz, ux, uy, uz, fx, fy, fz = matrix
    # Left and up have length 1 and are perpendicular; forward is their cross.
    a = lx*lx + ly*ly + lz*lz - 1.0
    b = ux*ux + uy*uy + uz*uz - 1.0
    c = lx*ux + ly*uy + lz*uz
    d, e, f = ly*uz - lz*uy - fx,  lz*ux - lx*uz - fy,  lx*uy - ly*ux - fz
    return matrix if a*a + b*b + c*c + d*d + e*e + f*f < _CLEAN else _repaired(matrix, name)


def _repaired(matrix: Floats, name: str) -> Floats:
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
            raise ValueError(f"{name} is mirrored: wanted right-handed axes, got {columns(matrix)}")
        lx, ly, lz = 0.5*lx + k*a,  0.5*ly + k*b,  0.5*lz + k*c
        ux, uy, uz = 0.5*ux + k*d,  0.5*uy + k*e,  0.5*uz + k*f
        fx, fy, fz = 0.5*fx + k*g,  0.5*fy + k*h,  0.5*fz + k*i
        slant = 0.5 * slant * slant
        if slant < 2e-16:
            return lx, ly, lz, ux, uy, uz, fx, fy, fz
