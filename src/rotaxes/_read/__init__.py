"""The readers: what the caller gave -> plain floats, or an error that names the argument.

    scalars     one number, or one word
    vectors     three or four numbers
    rotations   an Axes, and the rule for what counts as a rotation
    matrices    a 3x3, 3x4 or 4x4 from outside, with bottom_row for one of its checks
    pasted      the words of the command
    probes      what kind of thing a value is
    messages    what an error says about a value
    advice      what an error says to do with a matrix in the wrong place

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
