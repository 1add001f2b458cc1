"""Axes, the type of every rotation, and the builders that make one from plain floats."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, NoReturn, overload

from ._maths import Matrix, inverse_of, is_mirror, is_rotation, product, transpose
from ._read import Numbers
from ._read.messages import LAYOUTS_SECTION, refusal
from ._read.probes import may_run_reflected
from ._read.rotations import is_finite, read_axes, read_each_axis, read_floats, refuse_if_flat
from ._read.scalars import read_float
from ._read.vectors import read_vector
from .vector import Vector3, new_vector

_Row = tuple[float, float, float]
_blank, _tuple_of = object.__new__, tuple.__new__
_OPERAND_ADVICE = f"For many points, see batches.md. For a matrix, see {LAYOUTS_SECTION}"


class _Fields(NamedTuple):
    left: Vector3
    """Where the object's own +X points: the first column."""
    up: Vector3
    """Where the object's own +Y points: the second column."""
    forward: Vector3
    """Where the object's own +Z points: the third column."""


# Editors show the strings above, but help() does not. It would say "Alias for field number 0".
for _field, _letter in zip(_Fields._fields, "XYZ"):
    getattr(_Fields, _field).__doc__ = f"Where the object's own +{_letter} points."


class Axes(_Fields):  # stored pickles look for it in this module
    """A rotation matrix, as a named tuple of its columns: an object's left, up and forward axes.

    `a @ b` composes two rotations, `axes @ vector` rotates a vector, and `inverse()` undoes
    `@`. Iterating gives the columns, so pass `axes.rows` to a library that wants rows.
    `*` raises TypeError, and `+` only joins tuples.

    A function that needs a rotation divides any positive scale out of an Axes, and repairs axes
    that are up to 1 degree off perpendicular. It refuses mirrored, sheared and zero axes.

    An axis that is not three numbers is refused at first use, not when the Axes is built. The
    exception is an iterator, which cannot be read twice, and so is refused at once.

    Args:
        left: Where the object's own +X points: three numbers in any container. They become a
            Vector3. An axis that is already a Vector3 is kept, and is not copied.
        up: Where its +Y points, in the same form.
        forward: Where its +Z points, in the same form.

    >>> from rotaxes import rotation_y
    >>> left, up, forward = rotation_y(90)
    >>> forward
    Vector3(x=1.0, y=0.0, z=0.0)
    """

    __slots__ = ()
    # This outranks any NumPy array, so `array @ axes` reaches __rmatmul__ and is refused there.
    # NumPy itself would take the columns for rows, and silently apply the inverse.
    __array_priority__ = 1e9

    def __new__(cls, left: "Numbers", up: "Numbers", forward: "Numbers") -> "Axes":
        """Make a Vector3 of each axis."""
        return _tuple_of(cls, map(_as_vector3, (left, up, forward), cls._fields))

    @classmethod
    def _make(cls, iterable: "Iterable[Numbers]") -> "Axes":  # type: ignore[override]
        """`Axes(*iterable)`. A named tuple's own _make, which _replace calls, skips __new__."""
        return Axes.__new__(cls, *iterable)

    def __hash__(self) -> int:
        """A hash of the nine numbers, so that an Axes can be a key. Do not change a key's axes."""
        # An axis that is not a Vector3 is left as it is, so that any stored key loads.
        return hash(tuple(tuple(axis) if isinstance(axis, Vector3) else axis for axis in self))

    def __round__(self, digits: int | None = None) -> "Axes":
        """`round(axes, 6)` is an Axes with each number rounded, for use as a key."""
        return Axes(*[round(Vector3(*axis), digits) for axis in read_axes(self, "axes")])

    @property
    def rows(self) -> tuple[_Row, _Row, _Row]:
        """The matrix as a textbook prints it: `numpy.array(axes.rows)` is the matrix."""
        rows = transpose(read_axes(self, "axes"))
        top, middle, bottom = [(x + 0.0, y + 0.0, z + 0.0) for x, y, z in rows]
        return top, middle, bottom

    def inverse(self) -> "Axes":
        """The Axes that undoes this one, with any scale or shear that this one holds.

        For a rotation or a mirror, that is the transpose. A flat Axes raises ValueError: one of
        its axes is zero, or within 1e-6 radians of the plane of the other two.
        """
        matrix = read_axes(self, "axes")
        if is_rotation(matrix) or is_mirror(matrix):
            return new_axes(transpose(matrix))
        refuse_if_flat(matrix, "axes")
        return _checked_axes(inverse_of(matrix))

    @overload
    def __matmul__(self, other: "Axes") -> "Axes": ...  # type: ignore[overload-overlap]
    @overload
    def __matmul__(self, other: Numbers) -> Vector3: ...
    def __matmul__(self, other: Any) -> "Axes | Vector3":
        """The matrix product. `a @ b` is the Axes that applies b first, and then a.

        `axes @ vector` rotates three numbers in any container, and gives a Vector3.
        """
        if isinstance(other, Axes):
            first, second = read_floats(self, "axes"), read_floats(other, "other")
            matrix = product(first, second)
            # NaN and infinity spread through the product, so one test covers both operands.
            return new_axes(matrix) if is_finite(matrix) else _checked_product(first, second)
        (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = read_axes(self, "axes")
        try:
            x, y, z = read_vector(other, "vector", advice=_OPERAND_ADVICE)
        except (TypeError, ValueError):
            if may_run_reflected(other, "__rmatmul__"):
                return NotImplemented
            raise
        return new_vector(lx*x + ux*y + fx*z,  ly*x + uy*y + fy*z,  lz*x + uz*y + fz*z)  # fmt: skip

    def __rmatmul__(self, other: object) -> NoReturn:
        """Raises TypeError. Only an Axes may stand before `@`: write `axes @ vector`."""
        raise TypeError(refusal("the value before @", "an Axes", other, _OPERAND_ADVICE))

    def __mul__(self, other: Any) -> Any:
        """Raises TypeError, where a plain tuple would repeat itself. Use `@` for the product."""
        if may_run_reflected(other, "__rmul__"):
            return NotImplemented
        raise TypeError("Axes have no *: a @ b composes, and axes @ vector rotates")

    __rmul__ = __mul__


def _as_vector3(axis: Any, field: str) -> Any:
    """Three numbers as a Vector3. Anything else is kept as it is, and is refused at first use.

    Refusing it here would break pickle.load, which must open whatever was stored. It would also
    break dataclasses.asdict, which builds an Axes of three dicts.
    """
    if isinstance(axis, Vector3):
        return axis
    try:
        x, y, z = read_vector(axis, f"axes.{field}", read_float)
    except (TypeError, ValueError):
        if isinstance(axis, Iterator):  # it is partly used up, so a later read would be wrong
            raise
        return axis
    return Vector3(x + 0.0, y + 0.0, z + 0.0)


def _checked_product(first: Matrix, second: Matrix) -> Axes:
    """The slow way to multiply, which names a non-finite operand and refuses an overflow."""
    return _checked_axes(product(read_each_axis(first, "axes"), read_each_axis(second, "other")))


def _checked_axes(matrix: Matrix) -> Axes:
    """A slower new_axes, which refuses an overflow."""
    return _tuple_of(Axes, [new_vector(*axis) for axis in matrix])


def new_axes(matrix: Matrix) -> Axes:
    """Build the Axes that a function returns, from finite floats. `or 0.0` turns -0.0 into 0.0."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    # Filling blank objects saves four calls of constructors that are written in Python.
    left, up, forward = _blank(Vector3), _blank(Vector3), _blank(Vector3)
    left.x, left.y, left.z = lx or 0.0, ly or 0.0, lz or 0.0
    up.x, up.y, up.z = ux or 0.0, uy or 0.0, uz or 0.0
    forward.x, forward.y, forward.z = fx or 0.0, fy or 0.0, fz or 0.0
    return _tuple_of(Axes, (left, up, forward))


def wrap_axes(matrix: Matrix) -> Axes:
    """A faster new_axes for angles_to_axes, whose formula has already got rid of -0.0."""
    left, up, forward = _blank(Vector3), _blank(Vector3), _blank(Vector3)
    (left.x, left.y, left.z), (up.x, up.y, up.z), (forward.x, forward.y, forward.z) = matrix
    return _tuple_of(Axes, (left, up, forward))
