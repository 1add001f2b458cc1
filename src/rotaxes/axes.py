"""Axes, and its builder."""

from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn, overload

from ._maths import Matrix, product, transpose
from ._read import Numbers
from ._read.messages import matrix_advice, points_advice, refusal
from ._read.probes import may_try
from ._read.rotations import is_finite, read_axes, read_each_axis, read_floats
from ._read.vectors import read_vector
from .vector import Vector3, new_vector

_Row = tuple[float, float, float]
_blank, _tuple_of = object.__new__, tuple.__new__


class _Fields(NamedTuple):
    left: Vector3
    up: Vector3
    forward: Vector3


class Axes(_Fields):
    """A rotation matrix by its columns. `a @ b` is b, then a; `a @ vector` rotates.

    >>> from rotaxes import rotation_x, rotation_y
    >>> rotation_x(90) @ rotation_y(90) @ (1, 0, 0)
    Vector3(x=0.0, y=1.0, z=0.0)
    """

    __slots__ = ()
    __array_priority__ = 1e9  # above any array, which would take `array @ axes` as axes by rows

    if TYPE_CHECKING:  # plain triples are welcome, and are kept as they come

        def __new__(cls, left: Numbers, up: Numbers, forward: Numbers) -> "Axes": ...

    @property
    def rows(self) -> tuple[_Row, _Row, _Row]:
        """The matrix as a textbook prints it: `numpy.array(axes.rows)` is the matrix."""
        rows = transpose(read_axes(self, "axes"))
        top, middle, bottom = [(x + 0.0, y + 0.0, z + 0.0) for x, y, z in rows]
        return top, middle, bottom

    def inverse(self) -> "Axes":
        """The transpose, which undoes a rotation or a mirror, but no scale."""
        return new_axes(transpose(read_axes(self, "axes")))

    @overload
    def __matmul__(self, other: "Axes") -> "Axes": ...  # type: ignore[overload-overlap]
    @overload
    def __matmul__(self, other: Numbers) -> Vector3: ...
    def __matmul__(self, other: Any) -> "Axes | Vector3":
        if isinstance(other, Axes):
            # NaN and infinity spread through the product, so one test of it finds them all.
            first, second = read_floats(self, "axes"), read_floats(other, "other")
            matrix = product(first, second)
            if not is_finite(matrix):
                read_each_axis(first, "axes")
                read_each_axis(second, "other")
                return Axes(*[new_vector(*axis) for axis in matrix])  # it may have overflowed
            return new_axes(matrix)
        (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = read_axes(self, "axes")
        try:
            x, y, z = read_vector(other, "vector")
        except (TypeError, ValueError) as error:
            if may_try(other, "__rmatmul__"):
                return NotImplemented
            if any(advice := (matrix_advice(other), points_advice(other))):
                raise type(error)(refusal("vector", "3 numbers", other, *advice)) from None
            raise
        return new_vector(lx*x + ux*y + fx*z,  ly*x + uy*y + fy*z,  lz*x + uz*y + fz*z)  # fmt: skip

    def __rmatmul__(self, other: object) -> NoReturn:
        advice = matrix_advice(other), points_advice(other)
        raise TypeError(refusal("the operand before @", "an Axes", other, *advice))

    def __mul__(self, other: Any) -> Any:  # as a tuple, it would repeat itself
        if may_try(other, "__rmul__"):
            return NotImplemented
        raise TypeError("Axes have no *: a @ b composes, and axes @ vector rotates")

    __rmul__ = __mul__


def new_axes(matrix: Matrix) -> Axes:
    """Axes fit to hand out, from finite floats. `or 0.0` turns -0.0 into 0.0."""
    (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = matrix
    # Filling blank objects saves four calls of constructors that are written in Python.
    left, up, forward = _blank(Vector3), _blank(Vector3), _blank(Vector3)
    left.x, left.y, left.z = lx or 0.0, ly or 0.0, lz or 0.0
    up.x, up.y, up.z = ux or 0.0, uy or 0.0, uz or 0.0
    forward.x, forward.y, forward.z = fx or 0.0, fy or 0.0, fz or 0.0
    return _tuple_of(Axes, (left, up, forward))


def wrap_axes(matrix: Matrix) -> Axes:
    """The main job's shortcut: new_axes, for a matrix that is free of -0.0 already."""
    left, up, forward = _blank(Vector3), _blank(Vector3), _blank(Vector3)
    (left.x, left.y, left.z), (up.x, up.y, up.z), (forward.x, forward.y, forward.z) = matrix
    return _tuple_of(Axes, (left, up, forward))
