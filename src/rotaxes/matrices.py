"""Outside matrices -> axes, and the one rule for what counts as a rotation.

The rule: positive scale is divided out, axes up to 1 degree off perpendicular give
the nearest rotation, and mirrored, sheared, zero or non-finite axes are refused.
"""

from collections.abc import Iterable, Iterator
from math import asin, degrees
from typing import Any

from .core import Axes, Vector3, _columns, _items, _number, _Numbers, _plain, _result, _unit

_MOST_SKEW = 1.0 + 1e-9  # degrees; a rotation typed to two decimals can be 0.99 off
_CLEAN = 1.5e-15**2  # squared flaws below this are float64 rounding, which repair cannot beat
_NEGLIGIBLE = 1e-6  # float32 rounding in the bottom row of a 4x4


def matrix_to_axes(rows: Iterable[_Numbers]) -> Axes:
    """The rotation in 3x3 or 4x4 nested rows, as a textbook or NumPy prints them.

    >>> matrix_to_axes([[0, -2, 0], [2, 0, 0], [0, 0, 2]]).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    if isinstance(rows, Axes):  # it iterates by columns
        rows = rows.rows
    items = _items(rows, "rows", (3, 4), "3 or 4 rows")
    if type(rows) is not tuple and not isinstance(_plain(rows), (list, Iterator)):
        raise TypeError(
            f"rows must be nested lists or tuples or a NumPy array, got {rows!r:.200}, which may "
            "iterate by columns. For PyGLM, use modelview_to_axes(mat4) or Axes(*mat3)"
        )
    columns = list(zip(*_square(items, "rows")))
    return _read(columns, "rows", "column-major (modelview_to_axes reads that)")


def modelview_to_axes(matrix: _Numbers | Iterable[_Numbers]) -> Axes:
    """The rotation in 16 column-major numbers, or in the 4x4 that glGetFloatv returns.

    >>> modelview_to_axes((0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1)).up
    Vector3(x=-1.0, y=0.0, z=0.0)
    """
    items = _items(matrix, "matrix", (4, 16), "16 numbers or 4 columns")
    if len(items) == 4:
        columns = _square(items, "matrix")
    else:
        numbers = _floats(items, "matrix", 16)
        columns = [numbers[i : i + 4] for i in (0, 4, 8, 12)]
    return _read(columns, "matrix", "row-major (matrix_to_axes reads rows)")


def _floats(values: Any, name: str, count: int) -> tuple[float, ...]:
    """Exactly `count` finite floats: core's _vector, for any length."""
    items = _items(values, name, (count,), f"{count} numbers")
    return tuple([_number(item, f"{name}[{i}]") for i, item in enumerate(items)])


def _square(lines: Any, name: str) -> list[tuple[float, ...]]:
    return [_floats(line, f"{name}[{i}]", len(lines)) for i, line in enumerate(lines)]


def _read(columns: list[Any], name: str, other_layout: str) -> Axes:
    if len(columns) == 4:
        bottom = tuple(column[3] for column in columns)
        if max(map(abs, bottom[:3])) > _NEGLIGIBLE:
            raise ValueError(
                f"{name} looks {other_layout} or is a projection: "
                f"wanted a bottom row of (0, 0, 0, 1), got {bottom}"
            )
        if bottom[3] <= 0.0:  # it divides the whole matrix, so it is a scale like any other
            fault = "mirrored" if bottom[3] else "zero"
            raise ValueError(f"{name} has a {fault} scale: wanted 1 last, got {bottom[3]}")
    return _rotation(Axes(*[Vector3(*column[:3]) for column in columns[:3]]), name)


def _rotation(axes: Any, name: str) -> Axes:
    """Apply the rule, giving new axes."""
    lx, ly, lz, ux, uy, uz, fx, fy, fz = _entries(axes, name)
    return Axes(_result(lx, ly, lz), _result(ux, uy, uz), _result(fx, fy, fz))


def _entries(axes: Any, name: str) -> tuple[float, ...]:
    """Apply the rule, giving nine floats: left, up, forward.

    A clean rotation passes as it is; only a noisy one pays for repair. Anything but
    Vector3s of floats is checked and converted first, then comes round again.
    """
    if type(axes) is Axes:
        left, up, forward = axes
        if type(left) is type(up) is type(forward) is Vector3:
            lx, ly, lz = left.x, left.y, left.z
            ux, uy, uz = up.x, up.y, up.z
            fx, fy, fz = forward.x, forward.y, forward.z
            if (
                float is type(lx) is type(ly) is type(lz)
                and float is type(ux) is type(uy) is type(uz)
                and float is type(fx) is type(fy) is type(fz)
            ):
                # Left and up have length 1 and are perpendicular; forward is their cross.
                a = lx * lx + ly * ly + lz * lz - 1.0
                b = ux * ux + uy * uy + uz * uz - 1.0
                c = lx * ux + ly * uy + lz * uz
                d = ly * uz - lz * uy - fx
                e = lz * ux - lx * uz - fy
                f = lx * uy - ly * ux - fz
                if a * a + b * b + c * c + d * d + e * e + f * f < _CLEAN:  # a NaN fails
                    return lx, ly, lz, ux, uy, uz, fx, fy, fz
                return _repaired(axes, name)
    return _entries(Axes(*[Vector3(*column) for column in _columns(axes, name)]), name)


def _repaired(axes: Any, name: str) -> tuple[float, ...]:
    columns = _columns(axes, name)
    left, up, forward = (_unit(v, f"{name}.{field}") for v, field in zip(columns, Axes._fields))
    slant = max(abs(left.dot(up)), abs(up.dot(forward)), abs(forward.dot(left)))
    skew = degrees(asin(min(slant, 1.0)))
    if skew > _MOST_SKEW:
        raise ValueError(
            f"{name} is sheared: wanted axes within 1 degree of perpendicular, "
            f"got {columns}, which are {skew:.4g} off"
        )
    if left.cross(up).dot(forward) < 0.0:
        raise ValueError(f"{name} is mirrored: wanted right-handed axes, got {columns}")

    # Averaging a matrix with its inverse transpose squares its distance from the nearest
    # rotation, and more. From 1 degree off, three rounds leave less than rounding does.
    matrix = (*left, *up, *forward)
    for _ in range(3):
        lx, ly, lz, ux, uy, uz, fx, fy, fz = matrix
        # fmt: off
        cofactors = (uy*fz - uz*fy,  uz*fx - ux*fz,  ux*fy - uy*fx,
                     fy*lz - fz*ly,  fz*lx - fx*lz,  fx*ly - fy*lx,
                     ly*uz - lz*uy,  lz*ux - lx*uz,  lx*uy - ly*ux)
        # fmt: on
        determinant = lx * cofactors[0] + ly * cofactors[1] + lz * cofactors[2]
        matrix = tuple([(m + c / determinant) / 2.0 for m, c in zip(matrix, cofactors)])
    return matrix
