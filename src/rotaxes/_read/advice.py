"""What an error advises for a matrix, or for points, in the wrong place. `m` is the value."""

from collections.abc import Iterator
from contextlib import suppress
from math import dist, hypot, isqrt
from typing import Any, Literal, NamedTuple

from .probes import is_array, is_numpy, is_ragged, runs_by_rows, shape_of
from .vectors import read_numbers, unpack

Goal = Literal["axes", "parts", "camera"]  # the result that the caller wants, for advice to reach

IN_FOURS = "[m[0:4], m[4:8], m[8:12], m[12:16]]"
_MATRIX_DEPTH = 2  # lines, and the numbers in them
_LOOKS_THE_SAME = 1e-3  # of an axis's length. A person cannot tell closer axes apart


class _Answer(NamedTuple):
    """One answer to _QUESTION."""

    call: str  # what reads such a matrix
    x_place: str  # where its turned X axis is
    y_place: str  # where its turned Y axis is
    product: str = ""  # how an array that is laid out so is multiplied with a vector


# Not "rows or columns?", because a tool that multiplies row vectors calls our columns its rows.
_QUESTION = "Which numbers are the turned {} axis, the three that multiply a point's {}? "
_TIE = (
    "There are two layouts, and both fit the turned X axis: its two places hold the same numbers. "
    "If both fit the turned Y axis too, the rotation is the same both ways. "
)
_BY_ROWS = _Answer(
    "matrix_to_{}(m)", "m[0][0], m[1][0] and m[2][0]", "m[0][1], m[1][1] and m[2][1]", "m @ v"
)
_BY_AXES = _Answer("matrix_to_{}(zip(*m))", "in m[0]", "in m[1]", "v @ m")
_ANSWERS_BY_SHAPE: dict[tuple[int, ...], list[_Answer]] = {
    (3, 3): [_BY_ROWS, _BY_AXES],
    (4, 4): [_BY_ROWS, _BY_AXES],
    (3, 4): [_BY_ROWS],
    (4, 3): [_BY_AXES],
    (9,): [
        _Answer(
            "matrix_to_{}([m[0:3], m[3:6], m[6:9]])", "m[0], m[3] and m[6]", "m[1], m[4] and m[7]"
        ),
        _Answer("matrix_to_{}(zip(m[0:3], m[3:6], m[6:9]))", "m[0:3]", "m[3:6]"),
    ],
    (16,): [
        _Answer("modelview_to_{}(m)", "m[0:3]", "m[4:7]"),
        _Answer("matrix_to_{}(" + IN_FOURS + ")", "m[0], m[4] and m[8]", "m[1], m[5] and m[9]"),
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
    # The usual case goes first. In most libraries' own matrix types, that is axis by axis.
    answers = _ANSWERS_BY_SHAPE[shape]
    if shape != (16,) and not runs_by_rows(value):
        answers = answers[::-1]
    is_tie = len(answers) == 2 and _x_fits_both_ways(lines or value, shape)
    question = _TIE + _QUESTION.format("Y", "y") if is_tie else _QUESTION.format("X", "x")
    shows_product = is_array(value) and runs_by_rows(value)
    offers = []
    for answer in answers:
        place = answer.y_place if is_tie else answer.x_place
        clue = f", as in {answer.product}" if shows_product and answer.product else ""
        offers.append(f"If they are {place}{clue}, use {answer.call.format(goal)}")
    return first_step(value, is_nested=len(shape) == _MATRIX_DEPTH) + question + ". ".join(offers)


def _x_fits_both_ways(square: Any, shape: tuple[int, ...]) -> bool:
    """Whether the first row starts like the first column, as after a turn about X alone."""
    with suppress(Exception):  # its items may not be numbers
        lines = unpack(square, "m", shape[0]) if len(shape) == _MATRIX_DEPTH else [square]
        m = [number for line in lines or () for number in read_numbers(line, "m", shape[-1])]
        row, column = m[:3], m[:: isqrt(len(m))][:3]
        return dist(row, column) <= _LOOKS_THE_SAME * hypot(*row)
    return False


def first_step(value: Any, is_nested: bool) -> str:
    """The opening sentences that make the caller's value plain, or "" if it already is.

    The code in our advice indexes, slices and zips `m`, which not every container allows.
    """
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


def operand_advice(value: Any) -> list[str]:
    """What to do with a value that `@` cannot take, with the likelier cause first."""
    shape = () if is_ragged(value) else shape_of(value)
    advice = [matrix_advice(value)]
    if shape in ((4,), (4, 1)):
        advice.insert(0, "If it is a point with a w, use axes @ tuple(vector)[:3], and keep the w")
    elif len(shape) > 1 and shape[-1] == 3 and shape != (1, 3):
        advice.append("To rotate many points, use points @ numpy.array(axes.rows).T")
    elif len(shape) > 1 and shape[0] == 3 and shape != (3, 1):
        advice.append("To rotate many points, use numpy.array(axes.rows) @ points")
    return advice
