"""Stand-ins for NumPy's arrays, so that the specification of arrays needs only pytest.

They have only what the readers use. tests/peers checks the same rules on the real arrays.
"""

import math
from types import SimpleNamespace


def shape_of(values):
    return (len(values), *shape_of(values[0])) if isinstance(values, list | tuple) else ()


class ndarray:
    """`kind` is NumPy's letter for the type of the items, such as "i" for int, or "m" for time."""

    __module__ = "numpy"

    def __init__(self, values, kind="f", shape=None):
        self.values, self.dtype = values, SimpleNamespace(kind=kind)
        self.shape = shape or shape_of(values)
        self.size, self.copies = math.prod(self.shape), 0

    def tolist(self):
        self.copies += 1
        return self.values

    def __len__(self):
        return self.shape[0]

    def __getitem__(self, index):
        return self.values[index]

    def __mul__(self, other):
        return NotImplemented


def subclass(module, **methods):
    """A subclass of that array, as some other module defines it."""
    return type("Matrix", (ndarray,), {"__module__": module, **methods})
