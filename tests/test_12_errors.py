"""Messages: ours, brief, quick to give, and with advice that fits the input or none."""

import array
import collections
import itertools
import re
import sys
from pathlib import Path

import pytest

import rotaxes as rx
from support.advice import flat_only, follow, message, nested_only, pose_rows, sweep
from support.arguments import AXES_ARGUMENTS, ORDER_ARGUMENTS, every_argument, every_vector
from support.arrays import ndarray, subclass
from support.helpers import TURN, distance, each, flat, grouped, random_triples

SIXTEEN = tuple(range(100, 116))
ROW_READERS = rx.matrix_to_axes, rx.matrix_to_parts
COLUMN_READERS = rx.modelview_to_axes, rx.modelview_to_parts, rx.view_to_camera
every_taker_of_axes = each("call", AXES_ARGUMENTS)


class Endless:
    """Billions of points, which fails the test if more than a few are touched."""

    def __init__(self):
        self.touched = 0

    def __len__(self):
        return sys.maxsize

    def __getitem__(self, index):
        self.touched += 1
        return 1.0, 2.0, 3.0

    def tolist(self):
        pytest.fail("it was copied")

    def __repr__(self):
        pytest.fail("it was printed")


@every_argument
def test_a_huge_input_is_refused_without_being_read_copied_or_printed(call):
    for wrap in lambda v: v, lambda v: [v] * 3, lambda v: {"points": v}:
        points = Endless()
        assert len(message(call, wrap(points))) < 300
        assert points.touched < 100


@every_argument
@each("shape", [(10**6, 3), (10**6, 0), (9, 9, 9)])
def test_a_large_array_is_refused_by_its_shape_without_being_copied(call, shape):
    large = ndarray([], shape=shape)
    assert f"got ndarray of shape {shape}" in message(call, large)
    assert large.copies == 0


def test_a_long_column_is_refused_without_a_look_at_each_line():
    looks = []
    line = type("Line", (), {"__len__": lambda _: looks.append(1) or 1})()
    assert "must be 3 numbers" in message(rx.angles_to_axes, [line] * 10**4)
    assert len(looks) < 100


@every_argument
def test_long_text_and_long_lists_give_a_short_message(call):
    for value in "x" * 10**4, [0.5] * 10**4, set(range(10**4)), range(10**30), ["x" * 150] * 5:
        assert len(message(call, value)) < 300


def test_an_int_too_long_to_print_gets_our_error():
    text = message(lambda v: rx.axes_to_modelview(TURN, v), (10**5000, 0, 0))
    assert text.startswith("position[0] is too large")
    assert text.endswith("got a very long int")


@every_argument
def test_a_list_that_holds_itself_gets_our_error(call):
    loop = []
    loop.append(loop)
    assert "got list of shape (1, 1, 1)" in message(call, loop)


@each("call", ORDER_ARGUMENTS)
def test_an_order_that_is_nested_a_million_deep_gets_our_error(call):
    order = ()
    for _ in range(10**6):
        order = (order,)
    with pytest.raises(TypeError, match="order must be one of"):
        call(order)


def test_what_is_too_large_to_show_is_given_by_its_type_and_size():
    assert message(rx.angles_to_axes, [0] * 17).endswith("got list of length 17")
    assert message(rx.angles_to_axes, [[0] * 3] * 99).endswith("got list of shape (99, 3)")
    assert message(rx.angles_to_axes, [[[0]]]).endswith("got [[[0]]]")
    assert message(rx.angles_to_axes, [[[[0]]]]).endswith("got list of shape (1, 1, 1)")
    assert message(rx.angles_to_axes, TURN).endswith("got Axes of shape (3, 3)")


@every_argument
def test_a_type_that_only_looks_like_a_container_gets_our_error(call):
    class ByPairs:  # like Qt's matrices
        def __getitem__(self, index):
            raise RuntimeError("wanted (row, column)")

    class Unlistable:
        def tolist(self):
            raise NotImplementedError

    ufunc = type("ufunc", (), {"__module__": "numpy"})  # such as numpy.sin, with no call
    for value in ByPairs(), Unlistable(), ufunc():
        assert f"got a value of type {type(value).__name__}" in message(call, value)


def test_many_points_after_the_operator_are_told_how_to_rotate():
    advice = "To rotate many points, use "
    assert advice + "points @ numpy.array(axes.rows).T" in message(TURN.__matmul__, Endless())
    assert advice + "numpy.array(axes.rows) @ points" in message(TURN.__matmul__, [[0] * 9] * 3)
    assert advice + "points @" in message(TURN.__matmul__, ndarray([], shape=(480, 640, 3)))
    assert advice in message(TURN.__rmatmul__, [[0] * 3] * 2)
    for value in [[None]] * 3, [[None] * 3], [[0] * 2] * 2, [None] * 3:
        assert advice not in message(TURN.__matmul__, value)


def test_four_numbers_after_the_operator_are_first_taken_for_a_point_with_a_w():
    _, point, quaternion = message(TURN.__matmul__, (1, 2, 3, 1)).split(". ")
    assert point.startswith("If it is a point with a w")
    assert quaternion.startswith("If it is a quaternion")
    for vector in (1, 2, 3, 1), collections.deque((1, 2, 3, 0)), ndarray([[1], [2], [3], [1]]):
        call = re.search(r"with a w, use (.*?), and", message(TURN.__matmul__, vector))[1]
        assert eval(call, {"axes": TURN, "vector": vector}) == TURN @ (1, 2, 3)


def test_swapped_arguments_get_no_advice():
    text = message(lambda eye: rx.axes_to_view(eye, TURN), (1, 2, 3))
    assert text == "axes must be an Axes, got (1, 2, 3)"


def test_the_start_of_an_iterator_is_not_shown_as_all_of_it():
    text = message(rx.matrix_to_axes, itertools.count())
    assert text.endswith("an iterator that starts (0, 1, 2, 3, 4)")
    text = message(rx.matrix_to_axes, [itertools.count(), (0, 1, 0), (0, 0, 1)])
    assert text == "rows[0] must be 3 numbers, got an iterator that starts (0, 1, 2, 3)"


def test_the_shape_of_iterators_is_given_only_if_they_were_read_to_the_end():
    assert "the shape (3, 5)" in message(rx.matrix_to_axes, [iter(range(5)) for _ in range(3)])
    for endless in itertools.repeat((1, 0, 0)), [itertools.count() for _ in range(3)]:
        assert "shape" not in message(rx.matrix_to_axes, endless)


def test_a_sheared_mirror_is_shown_with_the_callers_own_numbers():
    rows = [[-7, 0.5, 0], [0, 1, 0], [0, 0, 1]]
    modelview = -7, 0, 0, 0, 0.5, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1
    for call in *ROW_READERS, *COLUMN_READERS:
        text = message(call, rows if call in ROW_READERS else modelview)
        assert " is sheared" in text
        assert "got the columns ((-7.0, 0.0, 0.0), (0.5, 1.0, 0.0), (0.0, 0.0, 1.0))" in text


@each("shape", [(3,), (4,), (16,), (3, 3), (1, 4), (3, 1)])
def test_a_value_whose_items_do_not_match_its_length_is_refused_for_that_reason(shape):
    calls = rx.angles_to_axes, rx.matrix_to_axes, rx.modelview_to_axes
    for call in *calls, lambda q: rx.quaternion_to_axes(q, "wxyz"):
        for items in None, lambda _: iter([1.0, 2.0]):
            for size in {"shape": shape}, {"__len__": lambda _: shape[0]}:
                text = message(call, type("Opaque", (), size | {"__iter__": items})())
                assert "got Opaque, whose items do not match its length or shape" in text


def test_a_column_whose_lines_cannot_be_read_gets_our_error():
    line = type("Opaque", (), {"__len__": lambda _: 1})()
    assert message(rx.angles_to_axes, [line] * 3).startswith("angles must be 3 numbers")


def test_a_wrong_length_or_a_ragged_list_is_described_as_such():
    for call in rx.angles_to_axes, rx.matrix_to_axes:
        assert message(call, collections.deque(range(7))).endswith("deque of length 7")
    ragged = [collections.deque(range(length)) for length in (1, 2, 0)]
    assert message(rx.angles_to_axes, ragged) == "angles must be 3 numbers, got a ragged list"


@every_vector
def test_a_vector3_that_was_given_one_triple_is_shown_with_what_it_holds(name, call):
    for triple, shown in ((1, 2, 3), "(1, 2, 3)"), (ndarray([1, 2, 3]), "ndarray of length 3"):
        text = message(call, rx.Vector3(triple))
        assert text == f"{name} must be 3 numbers, got Vector3({shown}, 0.0, 0.0)"


def test_no_container_is_called_a_matrix_for_its_first_item_alone():
    for value in collections.deque([(1, 2, 3), 0, 0]), Foreign([(1, 2, 3), 0, 0]):
        for call in TURN.__matmul__, TURN.__rmatmul__, rx.axes_to_angles:
            assert message(call, value).endswith(f"got a ragged {type(value).__name__}")


@every_argument
def test_a_dict_that_adds_missing_keys_is_left_as_it_was_by_its_error(call):
    value = collections.defaultdict(float, x=1, y=2, z=3)
    message(call, value)
    assert value == {"x": 1, "y": 2, "z": 3}


# A matrix in the wrong function


class Foreign(tuple):
    """Another library's matrix type, of which we cannot tell which way it runs."""


def in_both_conventions(rows):
    """One matrix as two tools print it: one multiplies column vectors, and one row vectors."""
    return [*rows], [*zip(*rows)]


def test_a_matrix_that_a_row_vector_tool_calls_rows_is_not_led_to_the_inverse():
    pyglet = 0, 1, 0, -1, 0, 0, 0, 0, 1
    directx = [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
    for m in pyglet, directx:
        assert follow(message(rx.matrix_to_axes, m), m, known=(0, 1, 0)) == rx.rotation_z(90)


@each("rows", {"3x3": TURN.rows, "3x4": pose_rows((5, 6, 7))[:3], "4x4": pose_rows((5, 6, 7))})
def test_a_nested_matrix_is_asked_for_its_turned_x_axis_and_either_answer_gives_the_rotation(rows):
    for m in in_both_conventions(rows):
        for call in AXES_ARGUMENTS:
            assert follow(message(call, m), m, TURN.left) == TURN
        m = Foreign(m)
        for call in rx.matrix_to_axes, *AXES_ARGUMENTS:
            assert follow(message(call, m), m, TURN.left) == TURN
        assert follow(message(rx.matrix_to_parts, m), m, TURN.left) == rx.matrix_to_parts(rows)


@each("rows", {"nine": TURN.rows, "sixteen": pose_rows((5, 6, 7))})
def test_flat_numbers_are_shown_whole_and_asked_the_same_question(rows):
    for lines in in_both_conventions(rows):
        m = sum(lines, ())
        for call in rx.matrix_to_axes, *AXES_ARGUMENTS:
            assert follow(message(call, m), m, TURN.left) == TURN
        assert follow(message(rx.matrix_to_parts, m), m, TURN.left) == rx.matrix_to_parts(rows)
    assert f"got {SIXTEEN}" in message(rx.matrix_to_axes, SIXTEEN)


def test_a_3x3_is_asked_the_same_question_by_the_readers_of_a_modelview():
    for lines in in_both_conventions(TURN.rows):
        for m in lines, sum(lines, ()):
            assert follow(message(rx.modelview_to_axes, m), m, TURN.left) == TURN
            assert follow(message(rx.modelview_to_parts, m), m, TURN.left)[0] == TURN


BOTH_FIT = "both fit the turned X axis"


def test_a_turn_about_x_fits_both_answers_so_the_error_says_so_and_asks_for_the_turned_y_axis():
    m, turn = rx.formulas.angles_to_axes((30, 0, 0)), rx.rotation_x(30)
    text = message(rx.axes_to_modelview, m)
    assert re.search(f"{BOTH_FIT}.* Which numbers are the turned Y axis.* If they are", text)
    assert follow(text, m, turn.up) == turn


@each("container", [list, ndarray, Foreign, collections.deque])
def test_the_turned_y_axis_tells_the_layouts_apart_in_every_shape_and_container(container):
    turn = rx.rotation_x(30)
    for rows in turn.rows, grouped(rx.axes_to_modelview(turn.inverse()), 4):
        for lines in in_both_conventions(rows):
            for m in container(lines), container(flat(lines)):
                for call in AXES_ARGUMENTS:
                    assert follow(message(call, m), m, turn.up) == turn
            for call in rx.matrix_to_axes, rx.matrix_to_parts:  # like a Blender matrix
                assert BOTH_FIT in message(call, Foreign(lines))


def test_an_iterator_of_lines_is_told_that_both_fit_though_it_is_used_up():
    m = rx.formulas.rotation_x(30)
    assert follow(message(rx.modelview_to_axes, iter(m)), iter(m), m[1]) == rx.rotation_x(30)


@each("scale", [1e-6, 1, 1e6])
def test_places_that_differ_only_by_noise_both_fit_at_any_scale(scale):
    for y, z, both_fit in (1e-5, 1e-5, True), (0.1, 0, False), (0, 0.1, False):
        m = rx.angles_to_modelview((30, y, z), scale=scale)
        assert (BOTH_FIT in message(rx.axes_to_angles, m)) == both_fit


def test_if_the_turned_y_axis_fits_both_answers_too_then_both_give_the_same_rotation():
    for m in rx.rotation_x(0).rows, rx.axis_angle_to_axes((1, 2, 3), 180).rows:
        assert "Y axis too, the rotation is the same both ways" in message(rx.axes_to_angles, m)
        assert rx.matrix_to_axes(m) == rx.matrix_to_axes(zip(*m))


def test_a_matrix_of_one_layout_or_of_no_numbers_is_not_said_to_fit_both():
    for m in [(1, 0, 0, 0)] * 3, [(1, 1, 1)] * 4, [(None,) * 3] * 3:
        assert "Which numbers are the turned X axis" in message(rx.axes_to_angles, m)


def test_the_usual_answer_comes_first():
    rows, columns = in_both_conventions(TURN.rows)
    usual = rows, ndarray(rows), flat(rows), rx.axes_to_modelview(TURN)
    foreign = columns, flat(columns), rx.axes_to_modelview(TURN)  # as in PyGLM and pyglet
    for m in *usual, *map(Foreign, foreign):
        for call in AXES_ARGUMENTS:
            up_to_the_second_answer, _, _ = message(call, m).rpartition(". If they")
            assert follow(up_to_the_second_answer, m, TURN.left) == TURN


def test_for_an_array_each_answer_names_the_product_that_the_callers_code_shows():
    text = message(rx.axes_to_angles, ndarray(TURN.rows))
    assert "and m[2][0], as in m @ v, use matrix_to_axes(m)" in text
    assert "in m[0], as in v @ m, use matrix_to_axes(zip(*m))" in text
    own_product = subclass("pyrr", __mul__=None)
    for value in TURN.rows, Foreign(TURN.rows), own_product(TURN.rows), ndarray(SIXTEEN):
        assert "as in" not in message(rx.axes_to_angles, value)


def labelled(self, index):
    raise KeyError(index)


@each(
    "container shows_shape",
    {
        "a list": (list, True),
        "a tuple": (tuple, True),
        "a deque, which cannot be sliced": (collections.deque, True),
        "a dict's values, which cannot be indexed": (lambda m: dict(enumerate(m)).values(), False),
        "an array.array": (flat_only(lambda m: array.array("d", m)), True),
        "an iterator": (iter, False),
        "a list of iterators": (nested_only(lambda m: [*map(iter, m)]), False),
        "a list of wrapped lines": (nested_only(lambda m: [[line] for line in m]), False),
        "another library's matrix": (Foreign, True),
        "an array": (ndarray, True),
        "a table": (nested_only(subclass("tables", __getitem__=labelled)), True),
    },
)
def test_each_piece_of_advice_runs_on_the_value_that_the_caller_holds(container, shows_shape):
    sweep(container, shows_shape)


def test_the_advice_for_an_iterator_says_that_it_is_used_up():
    rows = pose_rows((5, 6, 7))
    for m in iter(sum(rows, ())), iter(rows), [*map(iter, rows)]:
        assert "used up an iterator, so make it again" in message(rx.modelview_to_axes, m)
    for m in rows, collections.deque(rows):
        assert "iterator" not in message(rx.modelview_to_axes, m)


def test_the_first_step_copies_each_line_since_a_line_may_not_outlive_its_matrix():
    text = message(rx.axes_to_angles, Foreign(TURN.rows))
    assert "First set m = [list(line) for line in m]. " in text


def test_a_table_is_first_made_a_plain_array_since_its_m_0_is_a_column():
    table, step = subclass("tables"), "First set m = numpy.asarray(m). Which numbers"
    assert step in message(rx.axes_to_angles, table(TURN.rows))
    for value in ndarray(TURN.rows), table(SIXTEEN), TURN.rows:
        assert "numpy" not in message(rx.axes_to_angles, value)


def test_a_mirror_is_sent_to_the_parts_reader_with_the_same_argument_and_three_names():
    for call, argument, reader in (
        (rx.matrix_to_axes, pose_rows((5, 6, 7), -1), "matrix_to_parts(rows)"),
        (rx.modelview_to_axes, rx.axes_to_modelview(TURN, scale=-1), "modelview_to_parts(matrix)"),
    ):
        assert message(call, argument).endswith(f"use axes, position, scale = {reader}")
    assert "_to_" not in message(rx.view_to_camera, rx.axes_to_modelview(TURN, scale=-1))


@every_taker_of_axes
def test_what_only_starts_like_a_matrix_gets_no_advice_for_one(call):
    parts = rx.matrix_to_parts(TURN)
    ragged = [(1, 0, 0), (0, 1), (0, 0, 1)]
    for value in parts, ragged, [TURN] * 3, ("a", "b", "c"), "xyz", 30:
        assert "_to_" not in message(call, value)
    assert "many points" not in message(call, parts)


@every_taker_of_axes
def test_a_quaternion_is_pointed_to_its_reader(call):
    assert "quaternion_to_axes" in message(call, (0, 0, 0, 1))


@each("call", [*AXES_ARGUMENTS, *ROW_READERS, rx.modelview_to_axes, rx.modelview_to_parts])
def test_twelve_flat_numbers_get_no_guess_but_a_warning_and_a_section_of_the_manual(call):
    text = message(call, SIXTEEN[:12])
    assert "several layouts, and a wrong guess can silently give the inverse" in text
    assert "_to_" not in text
    heading, page = re.search(r'See "(.*)" in rotaxes/(\S+)', text).groups()
    assert f"## {heading}\n" in (Path(rx.__file__).parent / page).read_text(encoding="utf-8")


def test_a_4x3_is_told_its_shape_and_how_to_read_three_axes_and_then_a_position():
    m = [(1, 0, 0), (0, 0, 1), (0, -1, 0), (4, 5, 6)]
    for call in *ROW_READERS, *COLUMN_READERS:
        assert "has the shape (4, 3)" in message(call, m)
    assert message(rx.view_to_camera, m).endswith("columns of 4")  # no such call gives a camera
    for call in rx.matrix_to_parts, rx.modelview_to_parts:
        parts = follow(message(call, m), m, (1, 0, 0))
        assert parts[:2] == (rx.rotation_x(90), rx.Vector3(4, 5, 6))
    for call in rx.matrix_to_axes, rx.modelview_to_axes, *AXES_ARGUMENTS:
        assert follow(message(call, m), m, (1, 0, 0)) == rx.rotation_x(90)


def test_every_function_that_an_error_names_exists():
    runs = [SIXTEEN[:count] for count in (4, 9, 12, 16)]
    nested = [[SIXTEEN[:width]] * height for width in (3, 4) for height in (3, 4)]
    transposed = [*zip(*pose_rows((5, 6, 7)))]
    mirrored = pose_rows((0, 0, 0), scale=-1)
    named = set()
    for matrix in *runs, *nested, transposed, sum(transposed, ()), pose_rows((5, 6, 7)), mirrored:
        for call in *ROW_READERS, *COLUMN_READERS, *AXES_ARGUMENTS:
            for container in list, collections.deque:  # a deque may run either way
                try:
                    call(container(matrix))
                except (TypeError, ValueError) as error:
                    named.update(re.findall(r"\w+_to_\w+", str(error)))
    assert {"matrix_to_parts", "view_to_camera"} <= named <= set(rx.__all__)


# A wrong bottom row

IF_TRANSPOSED = ", use axes, "
IF_UNSET = "If the row is only rounding noise, or was left as zeros, set it to (0, 0, 0, 1)"
IF_NEGATED = "If the whole matrix was negated, negate it back"
IF_PROJECTION = "If the matrix is a projection, it belongs in GL_PROJECTION"


def every_way_to_pass(rows):
    """Each reader of a 4x4, with the matrix in each form that the reader takes."""
    columns = [*zip(*rows)]
    yield from itertools.product(ROW_READERS, [rows])
    yield from itertools.product(COLUMN_READERS, [columns, sum(columns, ())])


@each(
    "rows causes",
    {
        "transposed, and half a millimetre from the origin": (
            [(0, 1, 0, 0), (-1, 0, 0, 0), (0, 0, 1, 0), (0.0005, 0, 0, 1)],
            [IF_TRANSPOSED, IF_UNSET, IF_PROJECTION],
        ),
        "transposed, with a last number that is positive but not 1": (
            [(0, 1, 0, 0), (-1, 0, 0, 0), (0, 0, 1, 0), (5, 6, 7, 0.5)],
            [IF_TRANSPOSED, IF_UNSET, IF_PROJECTION],
        ),
        "CSS's perspective(500px)": (
            [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, -0.002, 1)],
            [IF_TRANSPOSED, IF_UNSET, IF_PROJECTION],
        ),
        "the identity, negated": (
            [(-1, 0, 0, 0), (0, -1, 0, 0), (0, 0, -1, 0), (0, 0, 0, -1)],
            [IF_NEGATED, IF_PROJECTION],
        ),
        "a pose, negated": (
            [(0, 1, 0, -5), (-1, 0, 0, -6), (0, 0, -1, -7), (0, 0, 0, -1)],
            [IF_NEGATED, IF_PROJECTION],
        ),
        "a row that was left as zeros": (
            [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 0)],
            [IF_UNSET, IF_PROJECTION],
        ),
        "noise, in a pose that has a position": (
            [(1, 0, 0, 1), (0, 1, 0, 2), (0, 0, 1, 3), (2e-6, 0, 0, 1)],
            [IF_UNSET, IF_PROJECTION],
        ),
    },
)
def test_a_wrong_bottom_row_is_stated_and_each_possible_cause_is_only_an_if(rows, causes):
    for call, matrix in every_way_to_pass(rows):
        fact, *ifs = message(call, matrix).split(". ")
        assert fact.endswith(f"bottom row of (0, 0, 0, 1), got {tuple(map(float, rows[3]))}")
        for sentence, cause in zip(ifs, causes, strict=True):
            assert sentence.startswith("If ")
            assert cause in sentence


def test_the_advice_for_a_position_in_the_bottom_row_shows_that_its_call_gives_three_things():
    m = [[0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 1, 0], [4, 5, 6, 1]]
    text = message(rx.matrix_to_axes, m)
    assert "If (4.0, 5.0, 6.0) is the position, use axes, position, scale = " in text
    assert distance(follow(text, m, (4, 5, 6)), (rx.rotation_z(90), (4, 5, 6), (1, 1, 1))) == 0


@each("size", [1e-4, 1, 1e6])
@each("scale", [(1, 1, 1), (2, 3, 4), (-2, 3, 4)])
def test_a_transposed_pose_is_read_in_one_step_however_small_its_position_and_if_mirrored(
    size, scale
):
    for position in random_triples(5, size):
        for call, matrix in every_way_to_pass([*zip(*pose_rows(position, scale))]):
            if call is not rx.view_to_camera:
                parts = follow(message(call, matrix), matrix, position)
                assert distance(parts, (TURN, position, scale)) < 2e-15


def test_a_transposed_view_is_read_in_one_step_and_still_as_a_camera():
    view = rx.axes_to_view(TURN, (5, 6, 7))
    rows = [view[i::4] for i in range(4)]
    for matrix in rows, sum(rows, ()):
        camera = follow(message(rx.view_to_camera, matrix), matrix, view[12:15])
        assert distance(camera, (TURN, (5, 6, 7))) < 4e-15


@each("up fault", [((0.5, 1, 0, 0), "is sheared"), ((0, 0, 0, 0), "is zero")])
def test_a_transposed_matrix_with_a_second_fault_leads_to_a_final_error(up, fault):
    for call, matrix in every_way_to_pass([(1, 0, 0, 0), up, (0, 0, 1, 0), (1, 2, 3, 1)]):
        with pytest.raises(ValueError, match=fault) as second:
            follow(message(call, matrix), matrix, (1, 2, 3))
        assert "_to_" not in str(second.value)


@each(
    "rows",
    {
        "gluPerspective": [(1.81, 0, 0, 0), (0, 2.41, 0, 0), (0, 0, -1, -0.2), (0, 0, -1, 0)],
        "times a view": [(1.81, 0, 0, 0), (0, 2.41, 0, 0), (0, 0, -1, 4.82), (0, 0, -1, 5)],
        "with no depth": [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, -1, 0)],
    },
)
def test_a_projection_is_never_sent_from_one_reader_to_the_other_and_back(rows):
    for call, matrix in *every_way_to_pass(rows), *every_way_to_pass([*zip(*rows)]):
        assert IF_PROJECTION in message(call, matrix)
        assert "_to_" not in message(call, matrix)
