"""What kind of thing a value is. No probe raises, or takes longer for a larger value."""

from collections.abc import Iterator, Set
from contextlib import suppress
from functools import cached_property
from numbers import Number
from typing import Any

_NUMPY = frozenset(("ndarray", "float64", "float32"))


def probe(value: Any, attribute: str) -> Any:
    try:
        return getattr(value, attribute, None)
    except Exception:  # a property, or a __getattr__, may raise anything
        return None


def has(value: Any, attribute: str) -> bool:
    try:
        return hasattr(value, attribute)
    except Exception:
        return False


def shape_of(value: Any, depth: int = 2) -> tuple[int, ...]:
    """An array's shape, or the lengths of a container and of its first item, or ()."""
    if isinstance(shape := probe(value, "shape"), tuple):
        return tuple(shape)
    lengths: tuple[int, ...] = ()
    if depth and has(value, "__len__") and not is_text_or_unordered(value):
        with suppress(Exception):  # it may be empty, or a container in name only
            lengths = (len(value),)
            lengths += shape_of(value[0], depth - 1)
    return lengths


def is_large(value: Any) -> bool:
    shape = shape_of(value)
    return len(shape) > 2 or max(shape, default=0) > 16  # larger than anything that we read


def is_text_or_unordered(value: Any) -> bool:
    is_mapping = has(value, "keys") and has(value, "items")  # it iterates by labels
    return is_mapping or isinstance(value, (str, bytes, bytearray, Set))


def is_array(value: Any) -> bool:
    """Whether it can list its own values. A table does so through NumPy."""
    return has(value, "tolist") or (has(value, "__array__") and len(shape_of(value)) > 1)


def is_numpy(value: Any) -> bool:
    """Whether it is NumPy's own array or float, of real numbers, and so needs no other probe."""
    kind = value.__class__
    return kind.__name__ in _NUMPY and kind.__module__ == "numpy" and value.dtype.kind in "fiu"


def has_unit(value: Any) -> bool:
    """Whether it is a quantity, as in pint and astropy, or one of NumPy's times."""
    # A vector class computes its unit vector, perhaps slowly. Look only at what it stores.
    is_computed = isinstance(probe(type(value), "unit"), (property, cached_property))
    label = "_unit" if is_computed and _is_vector_class(value) else "unit"
    for unit in probe(value, label), probe(value, "units"):
        if not (unit is None or callable(unit) or _is_unit_vector(unit, value)):
            return True
    return probe(probe(value, "dtype"), "kind") in ("m", "M")


def _is_vector_class(value: Any) -> bool:
    is_bare = has(value, "__float__") or has(value, "__array__") or isinstance(value, list)
    return has(value, "x") or not is_bare


def _is_unit_vector(unit: Any, value: Any) -> bool:
    is_same_kind = type(unit) is type(value) and _is_vector_class(value)
    return is_same_kind or has(unit, "x") or bool(shape_of(unit))


def runs_by_rows(matrix: Any) -> bool:
    """True of plain nesting and of arrays, but for a NumPy subclass with a product of its own."""
    if type(matrix) is tuple or isinstance(matrix, (list, Iterator)):
        return True
    multipliers = [kind for kind in type(matrix).__mro__ if "__mul__" in vars(kind)]
    packages = {kind.__module__.partition(".")[0] for kind in multipliers}
    return is_array(matrix) and not packages > {"numpy"}


def may_try(operand: Any, method: str) -> bool:
    """Whether an operand that we cannot read should get to run its own reflected method.

    Numbers and containers get our error instead: they would take Axes for rows, or for a tuple.
    """
    is_container = any(has(operand, trait) for trait in ("__iter__", "__getitem__", "__array__"))
    return has(type(operand), method) and not is_container and not isinstance(operand, Number)
