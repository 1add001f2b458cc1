"""Pitch, yaw and roll -> left, up and forward axes -> OpenGL's 16 floats.

The convention
- Right-handed, column vectors, degrees. Seen from the tip of its axis, a positive
  angle turns counter-clockwise, so positive pitch tips forward down.
- Unrotated, left is +X, up is +Y and forward is +Z: the columns of the matrix.
- `angles` is (x, y, z) = (pitch, yaw, roll) in every order.
- `order` is the matrix product, read left to right like glRotatef calls. "xyz" is
  Rx Ry Rz: a vector is rolled, then yawed, then pitched.
- GL_MODELVIEW is column-major: left in m0-m2, up in m4-m6, forward in m8-m10,
  position in m12-m14, 1 in m15 and 0 elsewhere.

This file needs only the standard library: copy it under any name. It runs from the
formulas, through the two value types, to the input checks.
From rotaxes, MIT licence, copyright The rotaxes authors.
"""

from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass
from itertools import islice
from math import cos, frexp, hypot, isfinite, ldexp, pi, remainder, sin, sqrt
from numbers import Complex, Real
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, NoReturn, SupportsFloat, overload

Order = Literal["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"]
ORDERS: tuple[Order, ...] = ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx")

_Numbers = Iterable[SupportsFloat]
_Triple = tuple[float, float, float]
_ORDER_SET = frozenset(ORDERS)
_ORIGIN = (0, 0, 0)
_RADIANS = pi / 180.0


def angles_to_modelview(
    angles: _Numbers, order: Order | str = "xyz", position: _Numbers = _ORIGIN
) -> tuple[float, ...]:
    """The GL_MODELVIEW array, with no objects made on the way: the per-frame path.

    >>> angles_to_modelview((0, 0, 90), position=(5, 6, 7))
    (0.0, 1.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 5.0, 6.0, 7.0, 1.0)
    """
    # A call costs as much as a sine and cosine, so the usual input skips the helpers.
    x, y, z = angles if type(angles) is tuple and len(angles) == 3 else _items(angles, "angles")
    px, py, pz = (0.0, 0.0, 0.0) if position is _ORIGIN else _vector(position, "position")
    if type(order) is not str or order not in _ORDER_SET:
        order = _choice(order, "order", ORDERS)

    sx, cx = _sin_cos(x, "angles[0]")
    sy, cy = _sin_cos(y, "angles[1]")
    sz, cz = _sin_cos(z, "angles[2]")

    # Each line is one column: left, up, forward. GLSL's mat3() takes them in this order.
    # fmt: off
    if order == "xyz":
        lx, ly, lz =  cy*cz,             sx*sy*cz + cx*sz,  sx*sz - cx*sy*cz
        ux, uy, uz = -cy*sz,             cx*cz - sx*sy*sz,  cx*sy*sz + sx*cz
        fx, fy, fz =  sy,               -sx*cy,             cx*cy
    elif order == "xzy":
        lx, ly, lz =  cz*cy,             cx*sz*cy + sx*sy,  sx*sz*cy - cx*sy
        ux, uy, uz = -sz,                cx*cz,             sx*cz
        fx, fy, fz =  cz*sy,             cx*sz*sy - sx*cy,  sx*sz*sy + cx*cy
    elif order == "yxz":
        lx, ly, lz =  sy*sx*sz + cy*cz,  cx*sz,             cy*sx*sz - sy*cz
        ux, uy, uz =  sy*sx*cz - cy*sz,  cx*cz,             cy*sx*cz + sy*sz
        fx, fy, fz =  sy*cx,            -sx,                cy*cx
    elif order == "yzx":
        lx, ly, lz =  cy*cz,             sz,               -sy*cz
        ux, uy, uz =  sy*sx - cy*sz*cx,  cz*cx,             sy*sz*cx + cy*sx
        fx, fy, fz =  cy*sz*sx + sy*cx, -cz*sx,             cy*cx - sy*sz*sx
    elif order == "zxy":
        lx, ly, lz =  cz*cy - sz*sx*sy,  cz*sx*sy + sz*cy, -cx*sy
        ux, uy, uz = -sz*cx,             cz*cx,             sx
        fx, fy, fz =  sz*sx*cy + cz*sy,  sz*sy - cz*sx*cy,  cx*cy
    else:  # "zyx"
        lx, ly, lz =  cz*cy,             sz*cy,            -sy
        ux, uy, uz =  cz*sy*sx - sz*cx,  sz*sy*sx + cz*cx,  cy*sx
        fx, fy, fz =  cz*sy*cx + sz*sx,  sz*sy*cx - cz*sx,  cy*cx

    # Adding 0.0 turns -0.0 into 0.0 and changes nothing else.
    return (lx + 0.0, ly + 0.0, lz + 0.0, 0.0,
            ux + 0.0, uy + 0.0, uz + 0.0, 0.0,
            fx + 0.0, fy + 0.0, fz + 0.0, 0.0,
            px,       py,       pz,       1.0)
    # fmt: on


# Sine and cosine at the multiples of 30 and 45 degrees, which radians can miss by a bit.
_R2, _R3 = sqrt(2.0) / 2.0, sqrt(3.0) / 2.0
# fmt: off
_CLOSED_FORMS = {
      30.0: ( 0.5,  _R3),    45.0: ( _R2,  _R2),    60.0: ( _R3,  0.5),
     150.0: ( 0.5, -_R3),   135.0: ( _R2, -_R2),   120.0: ( _R3, -0.5),
     -30.0: (-0.5,  _R3),   -45.0: (-_R2,  _R2),   -60.0: (-_R3,  0.5),
    -150.0: (-0.5, -_R3),  -135.0: (-_R2, -_R2),  -120.0: (-_R3, -0.5),
}
# fmt: on


def _sin_cos(degrees: Any, name: str) -> tuple[float, float]:
    """Sine and cosine, measured from the nearest quarter turn.

    Dropping whole turns is exact, as are the subtractions. So at most 45 degrees are
    ever rounded into radians, and a quarter turn leaves exactly 0.
    """
    if type(degrees) is not float or not (degrees >= -180.0 and degrees <= 180.0):
        if type(degrees) is float and isfinite(degrees):
            degrees = remainder(degrees, 360.0)
        elif type(degrees) is int or type(degrees := _plain(degrees)) is int:
            degrees = (degrees + 180) % 360 - 180.0  # as an int, which may not fit a float
        else:
            degrees = remainder(_number(degrees, name), 360.0)
    if degrees.is_integer() and degrees in _CLOSED_FORMS:  # the first test saves a hash
        return _CLOSED_FORMS[degrees]
    if degrees > 45.0:
        if degrees > 135.0:
            rest = (180.0 - degrees) * _RADIANS
            return sin(rest), -cos(rest)
        rest = (90.0 - degrees) * _RADIANS
        return cos(rest), sin(rest)
    if degrees < -45.0:
        if degrees < -135.0:
            rest = (180.0 + degrees) * _RADIANS
            return -sin(rest), -cos(rest)
        rest = (90.0 + degrees) * _RADIANS
        return -cos(rest), sin(rest)
    rest = degrees * _RADIANS
    return sin(rest), cos(rest)


@dataclass(slots=True)
class Vector3:
    """Three numbers. The other operand may be any vector, and results are new.

    >>> 2 * Vector3(1, 0, 0).cross((0, 1, 0)) + [1, 1, 1]
    Vector3(x=1.0, y=1.0, z=3.0)
    """

    x: float = 0.0
    y: float = 0.0
    z: float = 0.0

    __array_priority__ = -1.0  # a NumPy scalar leaves `scalar * vector` to us; an array does not

    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y, self.z))

    def __len__(self) -> int:
        return 3

    def __getitem__(self, index: int) -> float:
        return (self.x, self.y, self.z)[index]

    def __setitem__(self, index: int, value: float) -> None:
        setattr(self, ("x", "y", "z")[index], value)

    def __add__(self, other: _Numbers) -> "Vector3":
        (x, y, z), (a, b, c) = _vector(self, "vector"), _vector(other, "other")
        return _result(x + a, y + b, z + c)

    def __sub__(self, other: _Numbers) -> "Vector3":
        (x, y, z), (a, b, c) = _vector(self, "vector"), _vector(other, "other")
        return _result(x - a, y - b, z - c)

    def __rsub__(self, other: _Numbers) -> "Vector3":
        return -self + other

    def __neg__(self) -> "Vector3":
        return self * -1.0

    def __mul__(self, factor: SupportsFloat) -> "Vector3":
        (x, y, z), k = _vector(self, "vector"), _number(factor, "factor")
        return _result(x * k, y * k, z * k)

    def __truediv__(self, divisor: SupportsFloat) -> "Vector3":
        (x, y, z), k = _vector(self, "vector"), _number(divisor, "divisor")
        return _result(x / k, y / k, z / k)

    __radd__ = __add__
    __rmul__ = __mul__

    def dot(self, other: _Numbers) -> float:
        (x, y, z), (a, b, c) = _vector(self, "vector"), _vector(other, "other")
        return _number(x * a + y * b + z * c, "the dot product")

    def cross(self, other: _Numbers) -> "Vector3":
        (x, y, z), (a, b, c) = _vector(self, "vector"), _vector(other, "other")
        return _result(y * c - z * b, z * a - x * c, x * b - y * a)

    def length(self) -> float:
        return _number(hypot(*_vector(self, "vector")), "the length")

    def normalized(self) -> "Vector3":
        """The same direction at length 1, however long or short this vector is."""
        return _unit(_vector(self, "vector"), "vector")


class _Columns(NamedTuple):
    left: Vector3
    up: Vector3
    forward: Vector3


class Axes(_Columns):
    """A rotation matrix by its columns. `a @ b` is b, then a; `a @ vector` rotates.

    >>> rotation_x(90) @ rotation_y(90) @ (1, 0, 0)
    Vector3(x=0.0, y=1.0, z=0.0)
    """

    __slots__ = ()
    __array_priority__ = 1.0  # or NumPy would work out `array @ axes` with the axes as rows

    if TYPE_CHECKING:  # plain triples are welcome, and are kept as they come

        def __new__(cls, left: _Numbers, up: _Numbers, forward: _Numbers) -> "Axes": ...

    @property
    def rows(self) -> tuple[_Triple, _Triple, _Triple]:
        """The matrix as a textbook prints it: `numpy.array(axes.rows)` is the matrix."""
        (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = _columns(self, "axes")
        return (lx, ux, fx), (ly, uy, fy), (lz, uz, fz)

    def inverse(self) -> "Axes":
        """The rotation that undoes this one. It is the transpose, so it undoes no scale."""
        return Axes(*[Vector3(*row) for row in self.rows])

    @overload
    def __matmul__(self, other: "Axes") -> "Axes": ...
    @overload
    def __matmul__(self, other: _Numbers) -> Vector3: ...
    def __matmul__(self, other: Any) -> "Axes | Vector3":
        (lx, ly, lz), (ux, uy, uz), (fx, fy, fz) = _columns(self, "axes")

        def turn(x: float, y: float, z: float) -> Vector3:
            return _result(
                lx * x + ux * y + fx * z, ly * x + uy * y + fy * z, lz * x + uz * y + fz * z
            )

        if isinstance(other, Axes):
            return Axes(*[turn(*column) for column in _columns(other, "other")])
        vector = _items(other, "vector")
        if hasattr(first := _plain(vector[0]), "__len__") and not isinstance(first, (str, bytes)):
            _not_axes(other, "a matrix after @")
        return turn(*_vector(vector, "vector"))

    def __rmatmul__(self, other: object) -> NoReturn:
        _not_axes(other, "the operand before @")


def angles_to_axes(angles: _Numbers, order: Order | str = "xyz") -> Axes:
    """Where left, up and forward point after (pitch, yaw, roll) in degrees.

    >>> angles_to_axes((30, 45, 0), "yxz") == rotation_y(45) @ rotation_x(30)
    True
    """
    # Filling blank objects in place is a tenth faster than calling the constructors.
    left, up, forward = _blank(Vector3), _blank(Vector3), _blank(Vector3)
    # fmt: off
    (left.x,    left.y,    left.z,    _,
     up.x,      up.y,      up.z,      _,
     forward.x, forward.y, forward.z, _,
     _,         _,         _,         _) = angles_to_modelview(angles, order)
    # fmt: on
    return _pack(Axes, (left, up, forward))


_blank, _pack = object.__new__, tuple.__new__


def axes_to_modelview(axes: Axes, position: _Numbers = _ORIGIN) -> tuple[float, ...]:
    """Pack axes and a position as GL_MODELVIEW. Scale in the axes passes through.

    >>> axes_to_modelview(rotation_z(30)) == angles_to_modelview((0, 0, 30))
    True
    """
    left, up, forward = _columns(axes, "axes")
    return (*left, 0.0, *up, 0.0, *forward, 0.0, *_vector(position, "position"), 1.0)


def rotation_x(degrees: SupportsFloat) -> Axes:
    """Pitch: a positive angle tips forward down.

    >>> rotation_x(90).forward
    Vector3(x=0.0, y=-1.0, z=0.0)
    """
    s, c = _sin_cos(degrees, "degrees")
    return Axes(_result(1, 0, 0), _result(0, c, s), _result(0, -s, c))


def rotation_y(degrees: SupportsFloat) -> Axes:
    """Yaw: a positive angle turns forward to where left was.

    >>> rotation_y(90).forward
    Vector3(x=1.0, y=0.0, z=0.0)
    """
    s, c = _sin_cos(degrees, "degrees")
    return Axes(_result(c, 0, -s), _result(0, 1, 0), _result(s, 0, c))


def rotation_z(degrees: SupportsFloat) -> Axes:
    """Roll: a positive angle lifts the left side.

    >>> rotation_z(90).left
    Vector3(x=0.0, y=1.0, z=0.0)
    """
    s, c = _sin_cos(degrees, "degrees")
    return Axes(_result(c, s, 0), _result(-s, c, 0), _result(0, 0, 1))


def _result(x: float, y: float, z: float) -> Vector3:
    """A Vector3 fit to hand out: floats, no -0.0, and an error in place of an overflow."""
    if isfinite(x) and isfinite(y) and isfinite(z):
        return Vector3(x + 0.0, y + 0.0, z + 0.0)
    raise ValueError(f"the result overflows to {(x, y, z)}: wanted smaller numbers")


def _direction(numbers: tuple[float, ...], name: str) -> list[float]:
    """The numbers times a power of two, which is exact, so that they are safe to square."""
    largest = max(map(abs, numbers))
    if largest == 0.0:
        raise ValueError(f"{name} is zero: wanted a non-zero length, got {numbers}")
    shift = -frexp(largest)[1]
    return [ldexp(number, shift) for number in numbers]


def _unit(vector: _Triple, name: str) -> Vector3:
    x, y, z = _direction(vector, name)
    length = hypot(x, y, z)
    return _result(x / length, y / length, z / length)


# The input checks. Each takes what the caller gave, and the name to blame in an error.


def _plain(value: Any) -> Any:
    """NumPy's arrays and scalars as Python's own, so float32 cannot round nor uint8 wrap."""
    return value.tolist() if hasattr(value, "tolist") else value


def _number(value: Any, name: str) -> float:
    """A finite Python float, never -0.0."""
    if type(value) is not float and type(value) is not int:
        value = _plain(value)
        imaginary = isinstance(value, Complex) and not isinstance(value, Real)
        if imaginary or isinstance(value, (str, bytes)) or not hasattr(value, "__float__"):
            raise TypeError(f"{name} must be a real number, got {value!r:.200}")
    try:
        if isfinite(value):
            return float(value) + 0.0
    except (OverflowError, ValueError):  # an int past 1e308, or a signalling NaN
        pass
    raise ValueError(f"{name} is non-finite: wanted a finite float, got {value!r:.200}")


def _items(
    values: Any, name: str, counts: tuple[int, ...] = (3,), wanted: str = "3 numbers"
) -> Any:
    """An ordered collection as a tuple or list, whose length is one of `counts`."""
    items = (values.x, values.y, values.z) if type(values) is Vector3 else _plain(values)
    if type(items) is not tuple and type(items) is not list:
        iterable = hasattr(items, "__iter__") or hasattr(items, "__getitem__")
        if not iterable or isinstance(items, (str, bytes, bytearray, Set, Mapping)):
            raise TypeError(f"{name} must be {wanted} in order, got {values!r:.200}")
        items = tuple(islice(items, max(counts) + 1))  # an iterator may have no end
    if len(items) not in counts:
        raise ValueError(f"{name} must be {wanted}, got {items!r:.200}")
    return items


def _vector(values: Any, name: str) -> _Triple:
    if type(values) is Vector3:
        x, y, z = values.x, values.y, values.z
    else:
        x, y, z = values if type(values) is tuple and len(values) == 3 else _items(values, name)
    if type(x) is float and type(y) is float and type(z) is float and isfinite(x + y + z):
        return x + 0.0, y + 0.0, z + 0.0
    return _number(x, name + "[0]"), _number(y, name + "[1]"), _number(z, name + "[2]")


def _columns(axes: Any, name: str) -> tuple[_Triple, _Triple, _Triple]:
    if not isinstance(axes, Axes):
        _not_axes(axes, name)
    return (
        _vector(axes.left, name + ".left"),
        _vector(axes.up, name + ".up"),
        _vector(axes.forward, name + ".forward"),
    )


def _not_axes(value: Any, name: str) -> NoReturn:
    raise TypeError(
        f"{name} must be an Axes, got {value!r:.200}. A bare 3x3 could be rows or columns: "
        "say which, with rotaxes.matrix_to_axes(rows) or Axes(left, up, forward)"
    )


def _choice(value: Any, name: str, choices: tuple[str, ...]) -> str:
    """One of the choices, from text in any case."""
    if isinstance(value, str) and value.lower() in choices:
        return value.lower()
    error = ValueError if isinstance(value, str) else TypeError
    raise error(f"{name} must be one of {', '.join(choices)}, got {value!r:.200}")
