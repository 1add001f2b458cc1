"""Axes, and the way from them to nine floats and back."""

from math import isfinite
from typing import TYPE_CHECKING, Any, NamedTuple, NoReturn, overload

from ._checks import Numbers, may_try
from ._errors import matrix_advice, points_advice, refusal
from ._floats import Floats, columns, product, transpose
from ._vector import Vector3, new_vector, read_vector

_Row = tuple[float, float, float]


class _Fields(NamedTuple):
    left: Vector3
    up: Vector3
    forward: Vector3


class Axes(_Fields):
    """A rotation matrix by its columns. `a @ b` is b, then a; `a @ vector` rotates.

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
        lx, ly, lz, ux, uy, uz, fx, fy, fz = [n + 0.0 for n in read_axes(self, "axes")]
        return (lx, ux, fx), (ly, uy, fy), (lz, uz, fz)

    def inverse(self) -> "Axes":
        """The rotation that undoes this one. It is the transpose, so it undoes no scale."""
        return new_axes(transpose(read_axes(self, "axes")))

    @overload
    def __matmul__(self, other: "Axes") -> "Axes": ...  # type: ignore[overload-overlap]
    @overload
    def __matmul__(self, other: Numbers) -> Vector3: ...
    def __matmul__(self, other: Any) -> "Axes | Vector3":
        lx, ly, lz, ux, uy, uz, fx, fy, fz = first = entries(self, "axes")
        if isinstance(other, Axes):
            second = entries(other, "other")
            result = product(first, second)
            if isfinite(sum(result)):
                return new_axes(result)
            _checked(columns(first), "axes")
            _checked(columns(second), "other")
            return Axes(*[new_vector(*column) for column in columns(result)])
        try:
            a, b, c = read_vector(other, "vector")
        except (TypeError, ValueError) as error:
            if may_try(other, "__rmatmul__"):
                return NotImplemented
            if any(advice := (matrix_advice(other), points_advice(other))):
                raise type(error)(refusal("vector", "3 numbers", other, *advice)) from None
            raise
        x, y, z = lx*a + ux*b + fx*c,  ly*a + uy*b + fy*c,  lz*a + uz*b + fz*c  # fmt: skip
        if isfinite(x + y + z):
            return Vector3(x + 0.0, y + 0.0, z + 0.0)
        _checked(columns(first), "axes")
        return new_vector(x, y, z)

    def __rmatmul__(self, other: object) -> NoReturn:
        advice = matrix_advice(other), points_advice(other)
        raise TypeError(refusal("the operand before @", "an Axes", other, *advice))

    def __mul__(self, other: Any) -> Any:  # as a tuple, it would repeat itself
        if may_try(other, "__rmul__"):
            return NotImplemented
        raise TypeError("Axes have no *: a @ b composes, and axes @ vector rotates")

    __rmul__ = __mul__


def read_axes(axes: Any, name: str) -> Floats:
    """Nine finite floats, whether or not they are a rotation."""
    matrix = entries(axes, name)
    return matrix if isfinite(sum(matrix)) else _checked(columns(matrix), name)


def _checked(vectors: Any, name: str) -> Floats:
    left, up, forward = vectors
    return (
        read_vector(left, name + ".left")
        + read_vector(up, name + ".up")
        + read_vector(forward, name + ".forward")
    )


# Nearly every call passes through the functions below, so speed has shaped them.
# - `entries` spells out the usual case. It leaves NaN and infinity to its caller, where they
#   spread through the arithmetic, and one test of the outcome finds them all.
# - `x.__class__` is quicker than `type(x)`, here and wherever it is written.
# - The builders fill blank objects, which saves four calls of constructors written in Python.
_blank, _pack = object.__new__, tuple.__new__


def entries(axes: Any, name: str) -> Floats:
    """Nine Python floats, which may not be finite."""
    if not isinstance(axes, Axes):
        raise TypeError(refusal(name, "an Axes", axes, matrix_advice(axes)))
    left, up, forward = axes
    if left.__class__ is Vector3 and up.__class__ is Vector3 and forward.__class__ is Vector3:
        lx, ly, lz = left.x, left.y, left.z
        ux, uy, uz = up.x, up.y, up.z
        fx, fy, fz = forward.x, forward.y, forward.z
        if (
            lx.__class__ is float and ly.__class__ is float and lz.__class__ is float
            and ux.__class__ is float and uy.__class__ is float and uz.__class__ is float
            and fx.__class__ is float and fy.__class__ is float and fz.__class__ is float
        ):  # fmt: skip
            return lx, ly, lz, ux, uy, uz, fx, fy, fz
    return _checked(axes, name)


def new_axes(matrix: Floats) -> Axes:
    """Axes fit to hand out, from nine finite floats. Adding 0.0 turns -0.0 into 0.0."""
    lx, ly, lz, ux, uy, uz, fx, fy, fz = matrix
    left, up, forward = _blank(Vector3), _blank(Vector3), _blank(Vector3)
    left.x, left.y, left.z = lx + 0.0, ly + 0.0, lz + 0.0
    up.x, up.y, up.z = ux + 0.0, uy + 0.0, uz + 0.0
    forward.x, forward.y, forward.z = fx + 0.0, fy + 0.0, fz + 0.0
    return _pack(Axes, (left, up, forward))


def wrap_axes(triples: tuple[Floats, ...]) -> Axes:
    """Axes from what formulas.angles_to_axes gives, which is free of -0.0 already."""
    left, up, forward = _blank(Vector3), _blank(Vector3), _blank(Vector3)
    (left.x, left.y, left.z), (up.x, up.y, up.z), (forward.x, forward.y, forward.z) = triples
    return _pack(Axes, (left, up, forward))
