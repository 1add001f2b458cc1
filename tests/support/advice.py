"""A caller who gets one of our errors, answers it truthfully, and does as it says."""

import re

import pytest

import rotaxes as rx
from support import arrays
from support.helpers import TURN, distance, flat


def message(call, value):
    """The text of the error that call(value) must raise."""
    with pytest.raises((TypeError, ValueError)) as refusal:
        call(value)
    return str(refusal.value)


def follow(text, m, known, numpy=arrays):
    """Run the call under the first "if" that is true of the matrix m, just as the error spells it.

    `known` is the three numbers that the error asks about: a turned axis, or the position.
    """
    names = vars(rx) | {"m": m, "numpy": numpy}
    if first_step := re.search(r"First set (.*?)\. ", text):
        exec(first_step[1], names)
    offers = re.findall(
        r"If (?:they are (?:in )?)?(m\[.*?|\(.*?\))[ a-z]*(?:, as in . @ .)?, use (.*?)(?:\. |$)",
        text,
    )
    (true_call,) = [
        call
        for numbers, call in offers
        if distance(flat(eval(numbers.replace(" and", ","), names))[:3], known) < 1e-6
    ]
    targets, _, expression = true_call.rpartition(" = ")
    result = eval(expression, names)
    assert not targets or len(targets.split(", ")) == len(result)
    return result


def pose_rows(position, scale=1):
    """The four rows of TURN at a position."""
    modelview = rx.axes_to_modelview(TURN, position, scale)
    return [modelview[i::4] for i in range(4)]


POSITION = 5.0, 6.0, 7.0
PLACED, UNMOVED = (TURN, POSITION, (1, 1, 1)), (TURN, (0, 0, 0), (1, 1, 1))
ROWS = pose_rows(POSITION)
COLUMNS = [*zip(*ROWS)]


def wrong_shapes():
    """Yield (a call, numbers in a shape that it refuses, the result that the caller wants)."""
    blocks = TURN.rows, [*zip(*TURN.rows)]
    nines = [sum(lines, ()) for lines in blocks]
    sixteens = sum(ROWS, ()), sum(COLUMNS, ())
    three_by_four, four_by_three = ROWS[:3], [*zip(*ROWS[:3])]
    for call, wanted, matrices in (
        (rx.axes_to_angles, TURN, [*blocks, *nines, *sixteens]),
        (rx.axes_to_angles, TURN, [ROWS, COLUMNS, three_by_four, four_by_three]),
        (rx.matrix_to_axes, TURN, [*nines, *sixteens, four_by_three]),
        (rx.modelview_to_axes, TURN, [*blocks, *nines, three_by_four, four_by_three]),
        (rx.matrix_to_parts, UNMOVED, nines),
        (rx.matrix_to_parts, PLACED, [*sixteens, four_by_three]),
        (rx.modelview_to_parts, UNMOVED, [*blocks, *nines]),
        (rx.modelview_to_parts, PLACED, [three_by_four, four_by_three]),
    ):
        for numbers in matrices:
            yield call, numbers, wanted


def wrong_layouts():
    """Yield (a call, a transposed 4x4, its translation, the result that the caller wants)."""
    for numbers in ROWS, sum(ROWS, ()):
        yield rx.modelview_to_axes, numbers, POSITION, PLACED
        yield rx.modelview_to_parts, numbers, POSITION, PLACED
    yield rx.matrix_to_parts, COLUMNS, POSITION, PLACED
    view = rx.axes_to_view(TURN, POSITION)
    view_rows = [view[i::4] for i in range(4)]
    for numbers in view_rows, sum(view_rows, ()):
        yield rx.view_to_camera, numbers, view[12:15], (TURN, POSITION)


def sweep(container, shows_shape, numpy=arrays):
    """Draw every piece of advice about a matrix `m` that is in this container, and follow it.

    `container` gives None for numbers that it cannot hold. If it does not show its shape, as an
    iterator cannot, then a wrong shape may get no advice.
    """
    for call, numbers, wanted in wrong_shapes():
        if container(numbers) is not None:
            text = message(call, container(numbers))
            if shows_shape or "Which numbers" in text:
                assert distance(follow(text, container(numbers), TURN.left, numpy), wanted) == 0
    for call, numbers, translation, wanted in wrong_layouts():
        if container(numbers) is not None:
            text = message(call, container(numbers))
            known = TURN.left if "Which numbers" in text else translation
            assert distance(follow(text, container(numbers), known, numpy), wanted) < 4e-15


def is_nested(numbers):
    return not isinstance(numbers[0], float)


def flat_only(container):
    return lambda numbers: None if is_nested(numbers) else container(numbers)


def nested_only(container):
    return lambda numbers: container(numbers) if is_nested(numbers) else None
