"""What an error says about the value that it got, briefly, however large that value is."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from numbers import Number
from typing import Any

from .. import vector
from .probes import MOST_ITEMS, is_large, is_ragged, shape_of

_LONGEST_SHOWN = 200  # characters
_DEEPEST_SHOWN = 3  # levels of nesting
_START_SHOWN = 5  # items of an iterator

# Advice is fixed text. It names a matrix reader only with the layout that makes that reader right.
LAYOUTS_SECTION = '"Reading a matrix" in rotaxes/docs/other-tools.md'
_MATRIX_READERS = (
    "For rows of a matrix used as m @ v, use matrix_to_axes. "
    "For OpenGL's 16 floats, use modelview_to_axes"
)
_NO_GUESSING = f"A guess risks the inverse: see {LAYOUTS_SECTION}"
MATRIX_ADVICE = f"{_MATRIX_READERS}. {_NO_GUESSING}"
AXES_ADVICE = (
    "For degrees about X, Y and Z, use angles_to_axes. "
    f"{_MATRIX_READERS}. For a quaternion, use quaternion_to_axes. "
    "Only if its three items really are left, up and forward, use Axes(left, up, forward). "
    f"{_NO_GUESSING}"
)
SHEAR_ADVICE = (
    "If its layout is right, the shear may be real. "
    "Uneven scale applied after a turn, as in scale @ rotation, is real shear. "
    "If the matrix should hold rotation @ scale instead, it may be transposed. "
    f"For both, see {LAYOUTS_SECTION}"
)
_HANDEDNESS = 'If you changed handedness, see "Changing coordinates" in rotaxes/docs/other-tools.md'
_MIRROR_ADVICE = _HANDEDNESS + ". If the mirror is intended, {} reads it as a negative scale"
MIRRORED_ROWS_ADVICE = _MIRROR_ADVICE.format("matrix_to_parts")
MIRRORED_MODELVIEW_ADVICE = _MIRROR_ADVICE.format("modelview_to_parts")
SCENE_ADVICE = (
    "For the way that a sheared or mirrored object faces, "
    'see "Scaled objects, parents and normals" in rotaxes/docs/cameras.md'
)
MIRRORED_AXES_ADVICE = f"{_HANDEDNESS}. {SCENE_ADVICE}"

# A camera gets none of the advice above, which would stop the error but leave it facing backward.
CAMERA_ADVICE = (
    "For another tool's camera, see rotaxes/docs/other-cameras.md. "
    "For your own, use look_at: a camera here looks along its own +Z"
)
VIEW_ADVICE = (
    "For a view that is given by rows, is a mirror, or does not look down -Z, "
    "see rotaxes/docs/other-cameras.md"
)


def refusal(name: str, wanted: str, value: Any, *advice: str) -> str:
    """The usual message: "<name> must be <wanted>, got <value>", and then any advice."""
    return _message(name, wanted, describe(value), *advice)


def _message(name: str, wanted: str, got: str, *advice: str) -> str:
    return ". ".join([f"{name} must be {wanted}, got {got}", *filter(None, advice)])


def miscount(
    name: str, wanted: str, value: Any, items: Sequence[Any] | None, limit: int, advice: str
) -> Exception:
    """The error for a value with the wrong number of items.

    `items` is what unpack() gave, when told to stop at `limit`. It is None for a non-container.
    """
    error = TypeError if items is None else ValueError
    if isinstance(value, Iterator):  # it may have no end, so only its start was read
        start = describe((items or ())[:_START_SHOWN])
        return error(_message(name, wanted, f"an iterator that starts {start}", advice))
    shape = shape_of(value)
    if shape and not is_large(value):
        promised, delivered = shape[0], len(items or ())
        if min(promised, limit) != min(delivered, limit):
            got = f"{type(value).__name__}, whose items do not match its length or shape"
            return error(_message(name, wanted, got, "Pass the numbers in a list", advice))
    if items is None:  # a set or a dict may well hold the right count
        wanted += " in order"
    return error(refusal(name, wanted, value, advice))


def describe(value: Any) -> str:
    """A small value in full, a Vector3 by what it holds, and any other by its type and size."""
    if isinstance(value, vector.Vector3):
        return f"Vector3({', '.join(map(_describe_whole, value))})"
    return _describe_whole(value)


def _describe_whole(value: Any) -> str:
    with suppress(Exception):  # an int can be too long to print, and a range too long to count
        if _is_small(value, _DEEPEST_SHOWN) and len(text := repr(value)) <= _LONGEST_SHOWN:
            return text
    kind, shape = type(value).__name__, shape_of(value, _DEEPEST_SHOWN)
    if isinstance(value, Number):
        return f"a very long {kind}"
    if is_ragged(value):
        return f"a ragged {kind}"
    if len(shape) > 1:
        return f"{kind} of shape {shape}"
    if shape:
        return f"{kind} of length {shape[0]}"
    return f"a value of type {kind}"


def _is_small(value: Any, depth: int) -> bool:
    """Whether repr() is sure to be quick: a number, short text, or a few of those in a container.

    Only Python's own containers count, because the repr() of any other class could do anything.
    """
    is_builtin_container = type(value).__module__ == "builtins" and hasattr(value, "__len__")
    if not is_builtin_container:
        return value is None or isinstance(value, Number)
    if isinstance(value, (str, bytes, bytearray)):
        return len(value) <= _LONGEST_SHOWN
    if depth == 0 or len(value) > MOST_ITEMS:
        return False
    items = value.items() if isinstance(value, dict) else value
    return all(_is_small(item, depth - 1) for item in items)
