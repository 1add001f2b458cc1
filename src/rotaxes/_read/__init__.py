"""The readers: what the caller gave -> plain floats, or an error that names the argument.

A reader's `name` is the argument's name, for its errors. A reader may open with a shortcut for the
usual input, where `x.__class__` stands for the slower `type(x)`. All other input takes the one
general path.
"""

from collections.abc import Iterable
from typing import Protocol, SupportsFloat


class _Named(Protocol):
    """An object with x, y and z, like a ROS message. One name is enough for a type checker."""

    @property
    def z(self) -> SupportsFloat: ...


# Numbers in a container, in a row or column of an array, or by name.
Numbers = Iterable[SupportsFloat] | Iterable[Iterable[SupportsFloat]] | _Named
