"""What an error advises for a matrix, or for many points, in the wrong place.

Advice is code, in which `m` is the caller's value. That code indexes, slices and zips `m`, which
not every container allows. So first_step says how to make `m` plain, and all such advice opens
with it.
"""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from .probes import is_array, is_numpy, is_ragged, runs_by_rows, shape_of

Goal = Literal["axes", "parts", "camera"]  # the result that the caller wants, for advice to reach

IN_FOURS = "[m[0:4], m[4:8], m[8:12], m[12:16]]"
_MATRIX_DEPTH = 2  # lines, and the numbers in them


class _Answer(NamedTuple):
    """One answer to _QUESTION."""

    place: str  # where the turned X axis is
    call: str  # what reads such a matrix
    product: str = ""  # how an array that is laid out so is multiplied with a vector


# Not "rows or columns?", because a tool that multiplies row vectors calls our columns its rows.
_QUESTION = "Which numbers are the turned X axis, the three that multiply a point's x?"
_BY_ROWS = _Answer("m[0][0], m[1][0] and m[2][0]", "matrix_to_{goal}(m)", "m @ v")
_BY_AXES = _Answer("in m[0]", "matrix_to_{goal}(zip(*m))", "v @ m")
_ANSWERS_BY_SHAPE: dict[tuple[int, ...], list[_Answer]] = {
    (3, 3): [_BY_ROWS, _BY_AXES],
    (4, 4): [_BY_ROWS, _BY_AXES],
    (3, 4): [_BY_ROWS],
    (4, 3): [_BY_AXES],
    (9,): [
        _Answer("m[0], m[3] and m[6]", "matrix_to_{goal}([m[0:3], m[3:6], m[6:9]])"),
        _Answer("m[0:3]", "matrix_to_{goal}(zip(m[0:3], m[3:6], m[6:9]))"),
    ],
    (16,): [
        _Answer("m[0:3]", "modelview_to_{goal}(m)"),
        _Answer("m[0], m[4] and m[8]", "matrix_to_{goal}(" + IN_FOURS + ")"),
    ],
}
_POINTERS_BY_SHAPE: dict[tuple[int, ...], str] = {
    (4,): "If it is a quaternion, use quaternion_to_axes(quaternion, layout)",
    (12,): "Twelve numbers come in several layouts, and a wrong guess can silently give the "
    'inverse. See "Twelve numbers" in rotaxes/docs/other-tools.md',
}


def matrix_advice(value: Any, goal: Goal = "axes", lines: Any = None) -> str:
    """Which call reads the caller's value, or "" if none does, as for a camera.

    A reader that has unpacked the value passes its `lines`, which an iterator gives only once.
    """
    shape = shape_of(lines or value, _MATRIX_DEPTH + 1)  # one more, to rule out a stack of matrices
    if goal == "camera" or is_ragged(value):
        return ""
    if shape not in _ANSWERS_BY_SHAPE:
        return _POINTERS_BY_SHAPE.get(shape, "")
    # The usual case goes first, because the numbers of a turn about X fit both answers. OpenGL's 16
    # floats and most libraries' own matrix types start with the turned X axis.
    answers = _ANSWERS_BY_SHAPE[shape]
    if shape != (16,) and not runs_by_rows(value):
        answers = answers[::-1]
    shows_product = is_array(value) and runs_by_rows(value)
    offers = ". ".join([_offer(answer, goal, shows_product) for answer in answers])
    return f"{first_step(value, is_nested=len(shape) == _MATRIX_DEPTH)}{_QUESTION} {offers}"


def _offer(answer: _Answer, goal: Goal, shows_product: bool) -> str:
    clue = f", as in {answer.product}" if shows_product and answer.product else ""
    return f"If they are {answer.place}{clue}, use {answer.call.format(goal=goal)}"


def first_step(value: Any, is_nested: bool) -> str:
    """The opening sentences that make the caller's value plain, or "" if it already is."""
    is_list = type(value) in (list, tuple)
    is_used_up = any(isinstance(part, Iterator) for part in (value if is_list else [value]))
    depth = len(shape_of(value, _MATRIX_DEPTH + 1))
    if depth > _MATRIX_DEPTH:  # each line is wrapped, as in a list of a numpy.matrix's rows
        plain = "numpy.squeeze(m)"
    elif is_numpy(value) or (is_list and not is_used_up):
        return ""
    elif is_array(value) and depth == _MATRIX_DEPTH:  # a table's m[0] is a column
        plain = "numpy.asarray(m)"
    elif is_nested:  # list(m) will not do: a Panda3D row holds garbage once its matrix is gone
        plain = "[list(line) for line in m]"
    else:
        plain = "list(m)"
    remake = "This call used up an iterator, so make it again. " if is_used_up else ""
    return f"{remake}First set m = {plain}. "


def points_advice(value: Any) -> str:
    """How to rotate a value that may be many points, or "" for any other value."""
    shape = shape_of(value)
    if len(shape) < 2 or shape in ((1, 3), (3, 1)) or is_ragged(value):
        return ""
    if shape[-1] == 3:
        return "To rotate many points, use points @ numpy.array(axes.rows).T"
    if shape[0] == 3:
        return "To rotate many points, use numpy.array(axes.rows) @ points"
    return ""
