"""Vector3, and the builder that makes one from plain floats."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from math import hypot, isfinite
from typing import TYPE_CHECKING, Any, SupportsFloat, TypeVar, overload

from ._maths import cross, dot, unit
from ._read import Numbers
from ._read.probes import may_run_reflected
from ._read.scalars import read_float, read_number
from ._read.vectors import read_direction, read_numbers, read_vector

_Read = TypeVar("_Read")
_FIELDS = "x", "y", "z"


@dataclass(slots=True)
class Vector3:  # stored pickles look for it in this module
    """A point, a direction or three angles. It is mutable, and iterates and indexes as x, y, z.

    The other vector in an operation may be three numbers in any container, and the result is a
    new Vector3. `==` is true only of another Vector3: to compare with a tuple, use `tuple(v)`.

    Attributes:
        x: The first number: a distance along X, or an angle about X.
        y: The second number, likewise for Y.
        z: The third number, likewise for Z.

    >>> 2 * Vector3(1, 0, 0).cross((0, 1, 0)) + [1, 1, 1]
    Vector3(x=1.0, y=1.0, z=3.0)
    """

    x: float = 0.0
    y: float = 0.0
    z: float = 0.0

    # At this rank, `numpy_scalar * vector` gives a Vector3, and `array + vector` gives an array.
    __array_priority__ = -1.0

    if TYPE_CHECKING:  # NumPy takes any sequence when it runs, but its annotations ask for this

        def __array__(self) -> Any: ...

    def __iter__(self) -> Iterator[float]:
        """Yield x, y and z, so that `x, y, z = v` works."""
        return iter((self.x, self.y, self.z))

    def __len__(self) -> int:
        """Always 3. For the magnitude, use length()."""
        return 3

    @overload
    def __getitem__(self, index: int) -> float: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[float, ...]: ...
    def __getitem__(self, index: int | slice) -> float | tuple[float, ...]:
        """`v[0]` is x, `v[1]` is y and `v[2]` is z. A slice gives a tuple."""
        return (self.x, self.y, self.z)[index]

    @overload
    def __setitem__(self, index: int, value: float) -> None: ...
    @overload
    def __setitem__(self, index: slice, value: "Numbers") -> None: ...
    def __setitem__(self, index: int | slice, value: Any) -> None:
        """`v[0] = 4` sets x, and so on. `v[:] = (4, 5, 6)` sets all three."""
        if isinstance(index, slice):
            fields = _FIELDS[index]
            for field, number in zip(fields, read_numbers(value, "value", len(fields))):
                setattr(self, field, number)
        else:
            setattr(self, _FIELDS[index], value)

    def __add__(self, other: "Numbers") -> "Vector3":
        """The sum of two vectors."""
        if (b := _read_operand(read_vector, other, "other", "__radd__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x + b[0], y + b[1], z + b[2])

    def __sub__(self, other: "Numbers") -> "Vector3":
        """This vector minus the other."""
        if (b := _read_operand(read_vector, other, "other", "__rsub__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x - b[0], y - b[1], z - b[2])

    def __rsub__(self, other: "Numbers") -> "Vector3":
        """The other vector minus this one."""
        x, y, z = read_vector(self, "vector")
        a = read_vector(other, "other")
        return new_vector(a[0] - x, a[1] - y, a[2] - z)

    def __neg__(self) -> "Vector3":
        """The opposite vector."""
        x, y, z = read_vector(self, "vector")
        return new_vector(-x, -y, -z)

    def __mul__(self, factor: SupportsFloat) -> "Vector3":
        """The vector times a number. For two vectors, use dot() or cross()."""
        if (k := _read_operand(read_number, factor, "factor", "__rmul__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x * k, y * k, z * k)

    def __truediv__(self, divisor: SupportsFloat) -> "Vector3":
        """The vector divided by a number. Dividing by zero raises ZeroDivisionError."""
        if (k := _read_operand(read_number, divisor, "divisor", "__rtruediv__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x / k, y / k, z / k)

    __radd__ = __add__
    __rmul__ = __mul__

    def __round__(self, digits: int | None = None) -> "Vector3":
        """`round(v, 2)` is a Vector3 with each number rounded."""
        return new_vector(*[round(n, digits) for n in read_vector(self, "vector")])

    def __format__(self, spec: str) -> str:
        """`f"{v:.2f}"` formats each number, as in "(1.00, 0.00, -3.00)". It never shows -0.00."""
        if not spec:
            return str(self)
        texts = [format(n, spec) for n in read_vector(self, "vector", read_float)]
        zero, minus_zero = format(0.0, spec), format(-0.0, spec)
        return f"({', '.join(zero if text == minus_zero else text for text in texts)})"

    def dot(self, other: "Numbers") -> float:
        """The dot product with another vector."""
        result = dot(read_vector(self, "vector"), read_vector(other, "other"))
        return read_number(result, "the dot product")  # which refuses an overflow

    def cross(self, other: "Numbers") -> "Vector3":
        """The right-handed cross product with another vector: X cross Y is Z."""
        return new_vector(*cross(read_vector(self, "vector"), read_vector(other, "other")))

    def length(self) -> float:
        """The Euclidean length."""
        return read_number(hypot(*read_vector(self, "vector")), "the length")

    def normalized(self) -> "Vector3":
        """The same direction at length 1. A zero vector raises ValueError."""
        return new_vector(*unit(read_direction(self, "vector")))


def _read_operand(
    read: Callable[[Any, str], _Read], operand: Any, name: str, reflected: str
) -> _Read | None:
    """The operand as floats, or None if Python should try its `reflected` method instead."""
    try:
        return read(operand, name)
    except TypeError:
        if may_run_reflected(operand, reflected):
            return None
        raise


def new_vector(x: float, y: float, z: float) -> Vector3:
    """Build the Vector3 that a function returns. It holds no -0.0, and an overflow is refused."""
    if isfinite(x) and isfinite(y) and isfinite(z):
        return Vector3(x + 0.0, y + 0.0, z + 0.0)
    raise ValueError(f"the result overflows to {(x, y, z)}: wanted smaller numbers")
