"""Vector3, and the way from any vector to three floats and back."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import hypot, isfinite
from typing import Any, SupportsFloat

from ._checks import Numbers, read_items, read_number
from ._floats import Floats, cross, dot, unit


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

    def __add__(self, other: Numbers) -> "Vector3":
        (x, y, z), (a, b, c) = read_vector(self, "vector"), read_vector(other, "other")
        return new_vector(x + a, y + b, z + c)

    def __sub__(self, other: Numbers) -> "Vector3":
        (x, y, z), (a, b, c) = read_vector(self, "vector"), read_vector(other, "other")
        return new_vector(x - a, y - b, z - c)

    def __rsub__(self, other: Numbers) -> "Vector3":
        (x, y, z), (a, b, c) = read_vector(self, "vector"), read_vector(other, "other")
        return new_vector(a - x, b - y, c - z)

    def __neg__(self) -> "Vector3":
        x, y, z = read_vector(self, "vector")
        return new_vector(-x, -y, -z)

    def __mul__(self, factor: SupportsFloat) -> "Vector3":
        (x, y, z), k = read_vector(self, "vector"), read_number(factor, "factor")
        return new_vector(x * k, y * k, z * k)

    def __truediv__(self, divisor: SupportsFloat) -> "Vector3":
        (x, y, z), k = read_vector(self, "vector"), read_number(divisor, "divisor")
        return new_vector(x / k, y / k, z / k)

    __radd__ = __add__
    __rmul__ = __mul__

    def dot(self, other: Numbers) -> float:
        result = dot(read_vector(self, "vector"), read_vector(other, "other"))
        return read_number(result, "the dot product")

    def cross(self, other: Numbers) -> "Vector3":
        return new_vector(*cross(read_vector(self, "vector"), read_vector(other, "other")))

    def length(self) -> float:
        return read_number(hypot(*read_vector(self, "vector")), "the length")

    def normalized(self) -> "Vector3":
        """The same direction at length 1, however long or short this vector is."""
        return new_vector(*unit(read_vector(self, "vector"), "vector"))


def read_vector(values: Any, name: str, read: Any = read_number) -> Floats:
    """Three finite floats. Any that are not so already go through `read`."""
    if (type(values) is tuple or type(values) is list) and len(values) == 3:
        x, y, z = values
    elif type(values) is Vector3:
        x, y, z = values.x, values.y, values.z
    else:
        x, y, z = read_items(values, name, (3,), "3 numbers")
    if type(x) is float and type(y) is float and type(z) is float and isfinite(x + y + z):
        return x, y, z
    return read(x, name, 0), read(y, name, 1), read(z, name, 2)


def new_vector(x: float, y: float, z: float) -> Vector3:
    """A Vector3 fit to hand out: no -0.0, and an error in place of an overflow."""
    if isfinite(x) and isfinite(y) and isfinite(z):
        return Vector3(x + 0.0, y + 0.0, z + 0.0)
    raise ValueError(f"the result overflows to {(x, y, z)}: wanted smaller numbers")
