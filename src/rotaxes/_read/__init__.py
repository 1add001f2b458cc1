"""The readers: what the caller gave -> plain floats, or an error that names the argument.

A reader may open with a shortcut for the usual input. There, `x.__class__` stands for the slower
`type(x)`. All other input takes the one general path.
"""

from collections.abc import Iterable
from typing import Protocol, SupportsFloat


class _Named(Protocol):
    @property
    def z(self) -> SupportsFloat: ...  # and x and y, like a ROS message


Numbers = Iterable[SupportsFloat] | Iterable[Iterable[SupportsFloat]] | _Named
