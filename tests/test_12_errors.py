"""Messages: ours, brief and quick to give. Any advice is a fixed sentence."""

import collections
import itertools
import re
import sys
from pathlib import Path

import pytest

import rotaxes as rx
from support.arguments import (
    AXES_ARGUMENTS,
    OPERANDS,
    ORDER_ARGUMENTS,
    SCALE_ARGUMENTS,
    as_a_camera,
    every_argument,
    every_vector,
)
from support.arrays import ndarray
from support.helpers import NEGATE_Z, TURN, distance, each, grouped, message

SIXTEEN = tuple(range(100, 116))
ROW_READERS = rx.matrix_to_axes, rx.matrix_to_parts
COLUMN_READERS = rx.modelview_to_axes, rx.modelview_to_parts
MATRIX_READERS = *ROW_READERS, *COLUMN_READERS
OPERAND_ADVICE = (
    "For many points, see batches.md. "
    'For a matrix, see "Reading a matrix" in rotaxes/docs/other-tools.md'
)
OBJECT_ARGUMENTS = [call for call in AXES_ARGUMENTS if call is not as_a_camera]
SHEARED = rx.Axes((1, 0, 0), (1, 1, 0), (0, 0, 1))


class Foreign(tuple):
    """Another library's matrix type, of which we cannot tell which way it runs."""


def fact(call, value):
    """The first sentence of the error, which comes before any advice."""
    return message(call, value).partition(". ")[0]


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
        assert len(message(call, wrap(points))) < 450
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
        assert len(message(call, value)) < 450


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


def test_many_points_beside_the_operator_are_pointed_to_the_page_on_batches():
    for points in Endless(), [[0] * 9] * 3, ndarray([], shape=(3, 480, 640)):
        for call in TURN.__matmul__, TURN.__rmatmul__:
            assert "For many points, see batches.md. " in message(call, points)


def test_a_short_vector_after_the_operator_gets_only_one_sentence_on_matrices():
    text = message(TURN.__matmul__, (1, 2))
    assert text == f"vector must be 3 numbers, got (1, 2). {OPERAND_ADVICE}"


@each("name call", SCALE_ARGUMENTS)
def test_a_scale_of_the_wrong_shape_is_told_that_one_number_will_do(name, call):
    for scale in None, (1, 2), [[1, 2]] * 3:
        assert message(call, scale).startswith(f"{name} must be 3 numbers")
        assert message(call, scale).endswith(". One number will do too, for all three axes")


def test_one_bad_number_after_the_operator_is_named_with_no_advice_on_shapes():
    assert message(TURN.__matmul__, (1, None, 3)) == "vector[1] must be a real number, got None"


@every_vector
def test_a_dict_is_told_to_look_its_values_up(name, call):
    assert message(call, {"x": 1, "y": 2, "z": 3}) == (
        f"{name} must be 3 numbers in order, got {{'x': 1, 'y': 2, 'z': 3}}. "
        "Look its values up by their keys, and pass them in a list"
    )


def test_a_set_of_the_right_count_is_told_that_the_numbers_must_be_in_order():
    text = message(rx.angles_to_axes, {1, 2, 3})
    assert text == "angles must be 3 numbers in order, got {1, 2, 3}"


def test_a_missing_axis_is_blamed_on_axes_and_not_on_a_private_class():
    with pytest.raises(TypeError, match=r"^Axes\.__new__\(\) missing 3 required"):
        rx.Axes()


def test_the_start_of_an_iterator_is_not_shown_as_all_of_it():
    text = message(rx.matrix_to_axes, itertools.count())
    assert "got an iterator that starts (0, 1, 2, 3, 4). " in text
    text = message(rx.matrix_to_axes, [itertools.count(), (0, 1, 0), (0, 0, 1)])
    assert text == "rows[0] must be 3 numbers, got an iterator that starts (0, 1, 2, 3)"


def test_the_shape_of_iterators_is_given_only_if_they_were_read_to_the_end():
    assert "the shape (3, 5)" in message(rx.matrix_to_axes, [iter(range(5)) for _ in range(3)])
    for endless in itertools.repeat((1, 0, 0)), [itertools.count() for _ in range(3)]:
        assert "shape" not in message(rx.matrix_to_axes, endless)


def test_a_sheared_mirror_is_shown_with_the_callers_own_numbers():
    rows = [[-7, 0.5, 0], [0, 1, 0], [0, 0, 1]]
    modelview = -7, 0, 0, 0, 0.5, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1
    for call in *MATRIX_READERS, rx.view_to_camera:
        text = message(call, rows if call in ROW_READERS else modelview)
        assert (" is mirrored" if call is rx.view_to_camera else " is sheared") in text
        assert "got the columns ((-7.0, 0.0, 0.0), (0.5, 1.0, 0.0), (0.0, 0.0, 1.0))" in text


def test_a_zero_axis_is_shown_among_the_columns_since_no_row_need_be_zero():
    assert message(rx.matrix_to_axes, [(0, -1, 0), (0, -1, 0), (0, 0, -1)]) == (
        "rows has a zero axis: wanted three non-zero axes, "
        "got the columns ((0.0, 0.0, 0.0), (-1.0, -1.0, 0.0), (0.0, 0.0, -1.0))"
    )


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
        assert fact(call, collections.deque(range(7))).endswith("deque of length 7")
    ragged = [collections.deque(range(length)) for length in (1, 2, 0)]
    assert message(rx.angles_to_axes, ragged) == "angles must be 3 numbers, got a ragged list"


@every_vector
def test_a_vector3_that_was_given_one_triple_is_shown_with_what_it_holds(name, call):
    for triple, shown in ((1, 2, 3), "(1, 2, 3)"), (ndarray([1, 2, 3]), "ndarray of length 3"):
        text = fact(call, rx.Vector3(triple))
        assert text == f"{name} must be 3 numbers, got Vector3({shown}, 0.0, 0.0)"


def test_no_container_is_called_a_matrix_for_its_first_item_alone():
    for value in collections.deque([(1, 2, 3), 0, 0]), Foreign([(1, 2, 3), 0, 0]):
        for call in TURN.__matmul__, TURN.__rmatmul__, rx.axes_to_angles:
            assert fact(call, value).endswith(f"got a ragged {type(value).__name__}")


@every_argument
def test_a_dict_that_adds_missing_keys_is_left_as_it_was_by_its_error(call):
    value = collections.defaultdict(float, x=1, y=2, z=3)
    message(call, value)
    assert value == {"x": 1, "y": 2, "z": 3}


# A matrix in the wrong function

MATRIX_ADVICE = (
    "For rows of a matrix used as m @ v, use matrix_to_axes. "
    "For OpenGL's 16 floats, use modelview_to_axes. "
    'A guess risks the inverse: see "Reading a matrix" in rotaxes/docs/other-tools.md'
)
AXES_CURE = "Only if its three items really are left, up and forward, use Axes(left, up, forward). "
QUATERNION_CURE = "For a quaternion, use quaternion_to_axes. "
ANGLES_CURE = "For degrees about X, Y and Z, use angles_to_axes. "
AXES_ADVICE = ANGLES_CURE + MATRIX_ADVICE.replace("A guess", f"{QUATERNION_CURE}{AXES_CURE}A guess")


def test_angles_in_place_of_an_axes_are_first_told_of_angles_to_axes():
    text = message(rx.axes_to_modelview, (30, 45, 60))
    assert text.startswith(f"axes must be an Axes, got (30, 45, 60). {ANGLES_CURE}")


def test_a_bare_matrix_is_told_what_was_wanted_and_which_reader_is_for_which_layout():
    text = message(rx.axes_to_angles, [[1, 0, 0], [0, 1, 0], [0, 0, 1]])
    assert text == f"axes must be an Axes, got [[1, 0, 0], [0, 1, 0], [0, 0, 1]]. {AXES_ADVICE}"


def test_the_first_advised_call_that_takes_an_array_gives_its_rotation_and_not_the_inverse():
    m = ndarray([list(row) for row in TURN.rows])
    first, second, *_ = re.findall(r"use (\w+)", message(rx.axes_to_angles, m))
    assert message(getattr(rx, first), m).startswith("angles must be 3 numbers")
    assert distance(rx.axes_to_angles(getattr(rx, second)(m)), (10, 20, 30)) < 1e-14


@each("call", OBJECT_ARGUMENTS)
def test_the_advice_is_the_same_whatever_the_numbers_and_their_shape(call):
    values = TURN.rows, rx.formulas.rotation_y(0.02), SIXTEEN, ndarray([[1], [2], [3], [1]])
    (advice,) = {message(call, value).partition(". ")[2] for value in values}
    assert advice.endswith(OPERAND_ADVICE if call in OPERANDS else AXES_ADVICE)


@each("call", [*MATRIX_READERS, *OBJECT_ARGUMENTS])
@each("container", [list, iter, ndarray, Foreign, collections.deque])
def test_a_matrix_of_the_wrong_shape_gets_that_advice_from_every_function(call, container):
    axes_advice = OPERAND_ADVICE if call in OPERANDS else AXES_ADVICE
    advice = MATRIX_ADVICE if call in MATRIX_READERS else axes_advice
    for matrix in SIXTEEN[:9], SIXTEEN[:12], grouped(SIXTEEN[:12], 3), grouped(SIXTEEN[:15], 5):
        assert message(call, container(matrix)).endswith(advice)


def test_flat_numbers_are_shown_whole():
    assert fact(rx.matrix_to_axes, SIXTEEN).endswith(f"got {SIXTEEN}")


@each("call", ROW_READERS)
def test_another_librarys_matrix_is_warned_that_its_product_does_not_show_its_layout(call):
    warning = "may list columns first, even if it is used as m @ v. "
    assert message(call, Foreign(TURN.rows)).endswith(warning + MATRIX_ADVICE)


@each("columns", [tuple(rx.rotation_x(25)), rx.formulas.rotation_x(25)])
def test_three_bare_axes_have_their_own_advice_since_matrix_to_axes_would_invert_them(columns):
    for call in rx.axes_to_angles, rx.axes_to_modelview:
        assert AXES_CURE in message(call, columns)
    assert distance(rx.axes_to_angles(rx.Axes(*columns)), (25, 0, 0)) < 1e-14


def test_a_mirror_is_pointed_to_the_parts_reader_for_the_same_layout():
    mirror = rx.axes_to_modelview(TURN, scale=-1)
    for call, matrix, reader in (
        (rx.matrix_to_axes, zip(*grouped(mirror, 4)), "matrix_to_parts"),
        (rx.modelview_to_axes, mirror, "modelview_to_parts"),
    ):
        assert f"If the mirror is intended, {reader} reads it" in message(call, matrix)


def test_a_sheared_matrix_is_told_that_the_shear_may_be_real_or_that_it_may_be_transposed():
    advice = (
        " off. If its layout is right, the shear may be real. "
        "Uneven scale applied after a turn, as in scale @ rotation, is real shear. "
        "If the matrix should hold rotation @ scale instead, it may be transposed. "
        'For both, see "Reading a matrix" in rotaxes/docs/other-tools.md'
    )
    columns = (0.866025, 0.5, 0, 0), (-1, 1.732051, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)
    rows = [*zip(*columns)]
    for call in ROW_READERS:
        assert message(call, columns).endswith(advice)
        assert message(call, [column[:3] for column in columns[:3]]).endswith(advice)
    for call in COLUMN_READERS:
        assert message(call, rows).endswith(advice)
    assert distance(rx.matrix_to_axes(rows), rx.rotation_z(30)) < 1e-6


ROTATION_ARGUMENTS = [c for c in OBJECT_ARGUMENTS if c not in (rx.axes_to_modelview, *OPERANDS)]
HANDEDNESS_CURE = (
    'If you changed handedness, see "Changing coordinates" in rotaxes/docs/other-tools.md. '
)


@each("call", ROTATION_ARGUMENTS)
@each(
    "axes before",
    [(SHEARED, "which are 45 off. "), (NEGATE_Z, f"(0.0, 0.0, -1.0)). {HANDEDNESS_CURE}")],
)
def test_a_sheared_or_mirrored_axes_is_sent_to_the_section_on_scenes(call, axes, before):
    assert message(call, axes).endswith(
        f"{before}For the way that a sheared or mirrored object faces, "
        'see "Scaled objects, parents and normals" in rotaxes/docs/cameras.md'
    )


def test_a_unity_model_with_one_mirror_of_the_two_is_first_sent_to_changing_coordinates():
    half_changed = NEGATE_Z @ rx.angles_to_axes((10, 20, 30), "yxz")
    for call, value in (
        (rx.axes_to_angles, half_changed),
        (rx.matrix_to_axes, half_changed.rows),
        (rx.modelview_to_axes, rx.axes_to_modelview(half_changed)),
    ):
        assert message(call, value).partition(". ")[2].startswith(HANDEDNESS_CURE)
    assert distance(rx.axes_to_angles(half_changed @ NEGATE_Z, "yxz"), (-10, -20, 30)) < 1e-14


# A camera that axes_to_view cannot read


@each(
    "camera",
    {
        "a 4x4": ndarray(grouped(SIXTEEN, 4)),
        "16 numbers": SIXTEEN,
        "a quaternion": (0, 0, 0, 1),
        "angles": (30, 45, 60),
        "a mirror": NEGATE_Z @ TURN,
        "a shear": SHEARED,
    },
)
def test_a_refused_camera_gets_a_cameras_advice_and_none_that_is_meant_for_objects(camera):
    assert message(as_a_camera, camera).partition(". ")[2] == (
        "For another tool's camera, see rotaxes/docs/other-cameras.md. "
        "For your own, use look_at: a camera here looks along its own +Z"
    )


# A view that view_to_camera cannot read

VIEW_ADVICE = (
    "For a view that is given by rows, is a mirror, or does not look down -Z, "
    "see rotaxes/docs/other-cameras.md"
)
VIEW_BY_ROWS = [*zip(*grouped(rx.axes_to_view(TURN, (1, 3, 5)), 4))]


@each(
    "view",
    {
        "4x4, by rows": VIEW_BY_ROWS,
        "3x4, by rows": VIEW_BY_ROWS[:3],
        "3x3": TURN.rows,
        "four lines of three": grouped(SIXTEEN[:12], 3),
        "16 numbers, by rows": sum(VIEW_BY_ROWS, ()),
        "three lines of five": grouped(SIXTEEN[:15], 5),
        "12 numbers": SIXTEEN[:12],
        "9 numbers": SIXTEEN[:9],
        "a mirror": rx.axes_to_modelview(TURN, scale=-1),
    },
)
@each("container", [list, iter, ndarray, Foreign, collections.deque])
def test_a_refused_view_is_sent_to_the_recipe_for_cameras_and_to_no_objects_reader(view, container):
    text = message(rx.view_to_camera, container(view))
    assert f". {VIEW_ADVICE}" in text
    assert text.endswith(VIEW_ADVICE) or "bottom row" in text  # there, that advice comes first
    assert not re.search("_to_|transpos", text)


def test_a_mirrored_view_is_told_that_glortho_may_be_the_cause():
    ortho = 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, -2, 1  # glOrtho(-1, 1, -1, 1, 1, 3)
    assert ". If the matrix holds glOrtho, it is no view" in message(rx.view_to_camera, ortho)


def test_every_function_page_and_section_that_advice_names_exists():
    calls = rx.axes_to_angles, TURN.__matmul__, as_a_camera, rx.view_to_camera
    text = " ".join([message(rx.axes_to_angles, NEGATE_Z), *(message(c, None) for c in calls)])
    docs = Path(rx.__file__).with_name("docs")
    assert {"matrix_to_axes"} < set(re.findall(r"\w+_to_\w+", text)) <= set(rx.__all__)
    assert {"batches.md"} < set(re.findall(r"[\w-]+\.md", text)) <= {p.name for p in docs.iterdir()}
    sections = re.findall(r'see "(.*?)" in rotaxes/docs/(\S+\.md)', text)
    assert len(sections) == 4  # a camera or a view is sent to a whole page
    for heading, page in sections:
        assert f"## {heading}\n" in (docs / page).read_text(encoding="utf-8")


# A wrong bottom row


every_wrong_row = each(
    "row",
    {
        "a position, half a millimetre from the origin": (0.0005, 0.0, 0.0, 1.0),
        "negated": (0.0, 0.0, 0.0, -1.0),
        "left as zeros": (0.0, 0.0, 0.0, 0.0),
        "gluPerspective's": (0.0, 0.0, -1.0, 0.0),
    },
)
OTHER_CAUSES = "negated", "left as zeros", "a projection"


def advice_on_the_row(readers, row):
    """What each reader says after it shows the row, for each form of matrix that it takes."""
    rows = [(1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), row]
    columns = [*zip(*rows)]
    for call in readers:
        for matrix in [rows] if call in ROW_READERS else [columns, sum(columns, ())]:
            shown, _, advice = message(call, matrix).partition(". ")
            assert shown.endswith(f"must have a bottom row of (0, 0, 0, 1), got {row}")
            yield advice


def assert_each_is_only_an_if(causes, text):
    for sentence, cause in zip(text.split(". "), causes, strict=True):
        assert sentence.startswith("If ")
        assert cause in sentence


@every_wrong_row
def test_a_wrong_bottom_row_is_shown_and_each_possible_cause_is_only_an_if(row):
    for advice in advice_on_the_row(MATRIX_READERS, row):
        assert advice.endswith(MATRIX_ADVICE)
        ifs = advice.removesuffix(". " + MATRIX_ADVICE)
        assert_each_is_only_an_if(["may be transposed", *OTHER_CAUSES], ifs)


@every_wrong_row
def test_a_view_with_a_wrong_bottom_row_is_first_sent_to_the_page_and_never_told_to_transpose(row):
    for advice in advice_on_the_row([rx.view_to_camera], row):
        first, _, ifs = advice.partition(". ")
        assert first == VIEW_ADVICE
        assert_each_is_only_an_if(OTHER_CAUSES, ifs)
