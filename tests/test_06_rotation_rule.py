"""Reading matrices, and the rule that every reader of a rotation shares."""

import collections
import copy
import itertools
import math

import pytest

import rotaxes as rx
from rotaxes import Axes, Vector3, matrix_to_axes, modelview_to_axes
from support import precise
from support.arrays import ndarray
from support.helpers import TURN, distance, each, flaw, float32, grouped, is_clean, rotations

ROTATIONS = rotations(40)
SCALED_QUARTER_TURN = 0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 5, 6, 7, 1


def view_to_axes(view):
    left, up, forward = zip(view[0:3], view[4:7], view[8:11])
    return Axes(-Vector3(*left), Vector3(*up), -Vector3(*forward))


# Each takes axes through one reader, and gives back the rotation that it saw.
READERS = {
    "rows": lambda a: matrix_to_axes(list(zip(*a))),
    "modelview": lambda a: modelview_to_axes([*a[0], 0, *a[1], 0, *a[2], 0, 5, 6, 7, 1]),
    "quaternion": lambda a: rx.quaternion_to_axes(rx.axes_to_quaternion(a, "wxyz"), "wxyz"),
    "axis-angle": lambda a: rx.axis_angle_to_axes(*rx.axes_to_axis_angle(a)),
    "slerp start": lambda a: rx.slerp(a, TURN, 0),
    "slerp end": lambda a: rx.slerp(TURN, a, 1),
    "view": lambda a: view_to_axes(rx.axes_to_view(a, (1, 2, 3))),
    "3x4 rows": lambda a: matrix_to_axes(list(zip(*a, (5, 6, 7)))),
    "rotvec": lambda a: rx.rotvec_to_axes(rx.axes_to_rotvec(a)),
    "z-x-z": lambda a: rx.sequence_to_axes(rx.axes_to_sequence(a, "zxz"), "zxz"),
    **{o: lambda a, o=o: rx.angles_to_axes(rx.axes_to_angles(a, o), o) for o in rx.ORDERS},
}
every_reader = each("read", READERS)


def scaled(axes, scales):
    return Axes(*([n * k for n in axis] for axis, k in zip(axes, scales)))


def rounded(axes, rounding):
    return Axes(*(map(rounding, axis) for axis in axes))


def skewed(degrees, i, j):
    """TURN with axis i leaning toward axis j."""
    axes = list(TURN)
    axes[i] = axes[i] + axes[j] * math.tan(math.radians(degrees))
    return Axes(*axes)


@every_reader
@each("scales", [(2, 3, 4), (1, 2, 2), (2, 1, 2), (1, 1, 1 + 1e-13), (1e-300, 1, 1e300)])
def test_positive_scale_is_divided_out(read, scales):
    for axes in ROTATIONS[::10]:
        assert distance(read(scaled(axes, scales)), axes) <= 2e-15


@every_reader
def test_axes_of_plain_triples_give_the_same_bits_as_any_other(read):
    for axes in ROTATIONS[:10]:
        assert read(Axes(*map(tuple, axes))) == read(axes)
    assert read(Axes((0, 1, 0), [-1, 0, 0], (0, 0, 1))) == rx.rotation_z(90)


@every_reader
@pytest.mark.parametrize(
    "rounding",
    [lambda n: round(n, 2), float32],
    ids=["two decimals", "float32"],
)
def test_rounded_numbers_give_the_nearest_rotation(read, rounding):
    for axes in ROTATIONS[:20]:
        noisy = rounded(axes, rounding)
        result = read(noisy)
        # R is the rotation nearest to M when R^T M is symmetric and close to the identity.
        unit = scaled(noisy, [1 / math.hypot(*axis) for axis in noisy])
        rest = precise.product(result, unit.rows)
        assert distance(rest, zip(*rest)) < 3e-15
        assert distance(result, axes) < 0.01
        assert flaw(result) < 2e-15


@every_reader
def test_up_to_one_degree_off_perpendicular_is_rounding_and_more_is_shear(read):
    for i, j in itertools.permutations(range(3), 2):
        assert flaw(read(skewed(1, i, j))) < 2e-15
        for degrees in 1 + 1e-8, 1.01, -1.01, 45, 90:
            with pytest.raises(ValueError, match="sheared"):
                read(skewed(degrees, i, j))


def test_repair_finishes_with_all_three_pairs_a_degree_off():
    lean = 0.0086
    assert flaw(matrix_to_axes([(1, lean, lean), (lean, 1, lean), (lean, lean, 1)])) < 1e-15


@every_reader
@each(
    "scale fault",
    [
        (-1, "mirrored"),
        (-2, "mirrored"),
        (0, "zero"),
        (math.nan, "non-finite"),
        (math.inf, "non-finite"),
    ],
)
def test_mirrored_zero_and_non_finite_axes_are_refused_by_that_name(read, scale, fault):
    for scales in (scale, 1, 1), (1, scale, 1), (1, 1, scale):
        with pytest.raises(ValueError, match=fault):
            read(scaled(TURN, scales))


@every_reader
def test_the_input_is_neither_changed_nor_shared(read):
    for axes in scaled(TURN, (1, 1, 1)), scaled(TURN, (2, 3, 4)):
        before = copy.deepcopy(axes)
        result = read(axes)
        assert axes == before
        assert not {*map(id, result)} & {*map(id, axes)}


def test_a_clean_rotation_is_read_bit_for_bit():
    for axes in ROTATIONS:
        assert matrix_to_axes(axes.rows) == modelview_to_axes(rx.axes_to_modelview(axes)) == axes


def test_a_product_that_feeds_on_itself_stays_a_rotation():
    axes, step = TURN, rx.angles_to_axes((1, 2, 3))
    for _ in range(10_000):
        axes = axes @ step @ axes.inverse() @ axes
    assert flaw(axes) < 10_000 * 2e-16


def test_an_ordinary_loop_of_products_needs_no_repair():
    axes = step = rx.angles_to_axes((1, 2, 3))
    for _ in range(10_000):
        axes = axes @ step
    assert flaw(axes) < 10_000 * 2e-16


def test_the_repair_refuses_a_mirror_and_shear():
    with pytest.raises(ValueError, match="sheared"):
        matrix_to_axes(Axes((1, 0, 0), (0.02, 1, 0), (0, 0, 1)).rows)
    with pytest.raises(ValueError, match="mirrored"):
        matrix_to_axes(Axes((1, 0, 0), (0, 1, 0), (0, 0, -1)).rows)


def test_a_matrix_gives_floats_and_no_negative_zero():
    assert is_clean(matrix_to_axes([(1, -0.0, 0), (-0.0, 1, 0), (0, -0.0, 1)]))


def test_rows_may_be_4x4_and_a_modelview_may_be_four_columns():
    columns = grouped(SCALED_QUARTER_TURN, 4)
    assert modelview_to_axes(columns) == matrix_to_axes(zip(*columns)) == rx.rotation_z(90)


def test_a_modelview_may_be_an_iterator_of_16_numbers():
    assert modelview_to_axes(iter(SCALED_QUARTER_TURN)) == rx.rotation_z(90)


def test_each_row_may_itself_be_a_1x3_or_1x4_as_in_a_list_of_a_numpy_matrix():
    for rows in TURN.rows, zip(*TURN, (5, 6, 7)):
        assert matrix_to_axes([[row] for row in rows]) == TURN


def test_a_quarter_turn_with_scale_gives_the_exact_quaternion():
    axes, half = modelview_to_axes(SCALED_QUARTER_TURN), math.sqrt(0.5)
    assert rx.axes_to_quaternion(axes, "xyzw") == (0, 0, half, half)


def test_any_rotation_with_one_axis_flipped_is_mirrored():
    for axes in ROTATIONS:
        with pytest.raises(ValueError, match="mirrored"):
            matrix_to_axes(scaled(axes, (1, 1, -1)).rows)


def test_a_transposed_4x4_is_refused_if_it_has_a_position():
    with pytest.raises(ValueError, match=r"got \(5.0, 6.0, 7.0, 1.0\).*may be transposed"):
        modelview_to_axes([n for i in range(4) for n in SCALED_QUARTER_TURN[i::4]])
    with pytest.raises(ValueError, match="may be transposed"):
        matrix_to_axes(grouped(SCALED_QUARTER_TURN, 4))


def test_a_transposed_3x3_reads_as_the_inverse_or_with_uneven_scale_is_refused_as_sheared():
    assert distance(matrix_to_axes(list(scaled(TURN, (2, 2, 2)))), TURN.inverse()) < 1e-15
    with pytest.raises(ValueError, match="sheared"):
        matrix_to_axes(list(scaled(TURN, (1, 2, 3))))


def test_a_transposed_3x4_is_refused_for_its_shape():
    with pytest.raises(ValueError, match=r"shape \(4, 3\)"):
        matrix_to_axes([*TURN, (5, 6, 7)])


@each("index", [3, 7, 11])
def test_m3_m7_and_m11_must_be_within_1e_6_of_zero(index):
    matrix = list(SCALED_QUARTER_TURN)
    for matrix[index] in 1e-7, 1e-6, -1e-6:
        assert modelview_to_axes(matrix) == rx.rotation_z(90)
    for matrix[index] in -1e-4, 1.01e-6, -1.01e-6:
        with pytest.raises(ValueError, match=r"must have a bottom row of \(0, 0, 0, 1\)"):
            modelview_to_axes(matrix)


@each("m15", [0, -1, -1e-300])
def test_m15_must_be_positive(m15):
    with pytest.raises(ValueError, match="must have a bottom row of"):
        modelview_to_axes((*SCALED_QUARTER_TURN[:15], m15))


def test_a_type_that_iterates_by_columns_is_read_right_or_refused():
    assert matrix_to_axes(TURN) == TURN
    with pytest.raises(TypeError, match="Reading a matrix"):
        matrix_to_axes(collections.namedtuple("Columns", "left up forward")(*TURN))


def test_a_pose_with_a_fifth_column_is_told_its_shape_and_every_shape_that_is_allowed():
    pose = [[1, 0, 0, 5, 855], [0, 1, 0, 6, 1140], [0, 0, 1, 7, 904]]
    with pytest.raises(ValueError, match=r"the shape \(3, 5\): wanted 3x3, 3x4 or 4x4 numbers\. "):
        rx.matrix_to_parts(pose)


@each(
    "read shapes wanted",
    [
        (matrix_to_axes, [(3, 3), (3, 4), (4, 4)], "3x3, 3x4 or 4x4 numbers"),
        (modelview_to_axes, [(4, 4)], "16 numbers or 4 columns of 4"),
    ],
)
def test_a_matrix_of_any_other_shape_is_refused_in_the_same_words(read, shapes, wanted):
    for height, width in set(itertools.product(range(1, 7), repeat=2)) - set(shapes):
        lines = [[1] * width] * height
        for matrix in lines, ndarray(lines), iter(lines):
            with pytest.raises(ValueError, match=rf"shape \({height}, {width}\): wanted {wanted}"):
                read(matrix)


@each(
    "read value message",
    [
        (matrix_to_axes, SCALED_QUARTER_TURN, "rows must be 3x3, 3x4 or 4x4 numbers"),
        (matrix_to_axes, "abc", "rows must be 3x3, 3x4 or 4x4 numbers"),
        (matrix_to_axes, [1, 2, 3], r"rows\[0\] must be 3 numbers"),
        (matrix_to_axes, [(1, 0, 0), (0, 1), (0, 0, 1)], r"rows\[1\] must be 3 numbers"),
        (matrix_to_axes, [(1, 0, 0), *[(0, 0, 0, 1)] * 3], r"rows\[0\] must be 4 numbers"),
        (modelview_to_axes, iter((*SCALED_QUARTER_TURN, 0)), "matrix must be 16 numbers"),
        (modelview_to_axes, set(range(16)), "matrix must be 16 numbers or 4 columns"),
    ],
)
def test_what_is_flat_ragged_or_unordered_is_refused_for_its_count(read, value, message):
    with pytest.raises((TypeError, ValueError), match=message):
        read(value)


def test_axes_that_all_point_one_way_are_sheared_by_90_degrees():
    with pytest.raises(ValueError, match=r"rows is sheared.* are 90 off"):
        matrix_to_axes([[1] * 3] * 3)  # rounding takes their dot product just past 1


def test_a_flaw_just_beyond_rounding_is_repaired_wherever_it_is():
    for i, j in itertools.product(range(3), repeat=2):
        axes = rx.rotation_z(90)
        axes[i][j] += 2.5e-15
        assert flaw(matrix_to_axes(axes)) < 5e-16


def test_repair_finishes_at_every_size_of_skew():
    for k in range(32):
        assert flaw(matrix_to_axes(skewed(10 ** (-k / 2), 0, 1))) < 1e-15


def test_3x4_rows_are_a_pose_whose_last_column_is_ignored():
    text = """0.999932 -0.0110913 0.00372999 0.13
              0.0110829 0.999936 0.00228526 0.04
              -0.0037551 -0.00224376 0.99999 0.02"""
    rows = [map(float, line.split()) for line in text.splitlines()]
    angles = rx.axes_to_angles(matrix_to_axes(rows), "zyx")
    assert distance(angles, (-0.12856, 0.21515, 0.63502)) < 5e-6


def test_angle_between_and_parts_follow_the_same_rule():
    assert rx.angle_between(scaled(TURN, (2, 3, 4)), scaled(TURN, (5, 6, 7))) < 1e-13
    for axes, fault in (scaled(TURN, (1, 0, 1)), "zero"), (skewed(2, 0, 1), "sheared"):
        with pytest.raises(ValueError, match=fault):
            rx.modelview_to_parts(rx.axes_to_modelview(axes))
