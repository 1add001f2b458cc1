"""Vector3, and its builder."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import hypot, isfinite
from typing import TYPE_CHECKING, Any, SupportsFloat, overload

from ._maths import cross, dot, unit
from ._read import Numbers
from ._read.probes import may_try
from ._read.scalars import read_number
from ._read.vectors import read_direction, read_vector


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

    if TYPE_CHECKING:  # NumPy reads us as a sequence, but its annotations ask for this

        def __array__(self) -> Any: ...

    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y, self.z))

    def __len__(self) -> int:
        return 3

    @overload
    def __getitem__(self, index: int) -> float: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[float, ...]: ...
    def __getitem__(self, index: int | slice) -> float | tuple[float, ...]:
        return (self.x, self.y, self.z)[index]

    def __setitem__(self, index: int, value: float) -> None:
        setattr(self, ("x", "y", "z")[index], value)

    def __add__(self, other: "Numbers") -> "Vector3":
        if (b := _operand(read_vector, other, "other", "__radd__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x + b[0], y + b[1], z + b[2])

    def __sub__(self, other: "Numbers") -> "Vector3":
        if (b := _operand(read_vector, other, "other", "__rsub__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x - b[0], y - b[1], z - b[2])

    def __rsub__(self, other: "Numbers") -> "Vector3":
        (x, y, z), (a, b, c) = read_vector(self, "vector"), read_vector(other, "other")
        return new_vector(a - x, b - y, c - z)

    def __neg__(self) -> "Vector3":
        x, y, z = read_vector(self, "vector")
        return new_vector(-x, -y, -z)

    def __mul__(self, factor: SupportsFloat) -> "Vector3":
        if (k := _operand(read_number, factor, "factor", "__rmul__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x * k, y * k, z * k)

    def __truediv__(self, divisor: SupportsFloat) -> "Vector3":
        if (k := _operand(read_number, divisor, "divisor", "__rtruediv__")) is None:
            return NotImplemented
        x, y, z = read_vector(self, "vector")
        return new_vector(x / k, y / k, z / k)

    __radd__ = __add__
    __rmul__ = __mul__

    def __round__(self, digits: int | None = None) -> "Vector3":
        return new_vector(*[round(n, digits) for n in read_vector(self, "vector")])

    def __format__(self, spec: str) -> str:
        if not spec:
            return str(self)
        texts = [format(n, spec) for n in read_vector(self, "vector")]
        zero, minus_zero = format(0.0, spec), format(-0.0, spec)
        return f"({', '.join(zero if text == minus_zero else text for text in texts)})"

    def dot(self, other: "Numbers") -> float:
        result = dot(read_vector(self, "vector"), read_vector(other, "other"))
        return read_number(result, "the dot product")

    def cross(self, other: "Numbers") -> "Vector3":
        return new_vector(*cross(read_vector(self, "vector"), read_vector(other, "other")))

    def length(self) -> float:
        return read_number(hypot(*read_vector(self, "vector")), "the length")

    def normalized(self) -> "Vector3":
        """The same direction at length 1, however long or short this vector is."""
        return new_vector(*unit(read_direction(self, "vector")))


def _operand(read: Any, value: Any, name: str, reflected: str) -> Any:
    """The operand as floats, or None if its own reflected method should have a try."""
    try:
        return read(value, name)
    except TypeError:
        if may_try(value, reflected):
            return None
        raise


def new_vector(x: float, y: float, z: float) -> Vector3:
    """A Vector3 fit to hand out: no -0.0, and an error in place of an overflow."""
    if isfinite(x) and isfinite(y) and isfinite(z):
        return Vector3(x + 0.0, y + 0.0, z + 0.0)
    raise ValueError(f"the result overflows to {(x, y, z)}: wanted smaller numbers")
