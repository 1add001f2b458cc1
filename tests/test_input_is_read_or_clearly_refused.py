"""The input rules, tried on every argument of every function that they govern."""

import array
import collections
import copy
import itertools
import math
import re
from decimal import Decimal
from fractions import Fraction

import pytest

import rotaxes as rx
from helpers import is_clean
from rotaxes import Axes, Vector3

TURN = rx.angles_to_axes((10, 20, 30))

# (the name that an error must give, a call with that argument left open)
VECTOR_ARGUMENTS = [
    ("angles", lambda v: rx.angles_to_axes(v)),
    ("angles", lambda v: rx.angles_to_modelview(v, "ZYX")),
    ("position", lambda v: rx.angles_to_modelview((1, 2, 3), "ZYX", v)),
    ("position", lambda v: rx.axes_to_modelview(TURN, v)),
    ("axes.up", lambda v: rx.axes_to_modelview(Axes((1, 0, 0), v, (0, 0, 1)))),
    ("vector", lambda v: TURN @ v),
    ("other", lambda v: TURN.left + v),
    ("other", lambda v: TURN.left - v),
    ("other", lambda v: TURN.left.dot(v)),
    ("other", lambda v: TURN.left.cross(v)),
    ("near", lambda v: rx.axes_to_angles(TURN, near=v)),
    ("axis", lambda v: rx.axis_angle_to_axes(v, 40)),
    ("position", lambda v: rx.look_at(v, (1, 2, 4))),
    ("target", lambda v: rx.look_at((1, 2, 4), v)),
    ("up", lambda v: rx.look_at((0, 0, 0), (1, 2, 4), v)),
    ("eye", lambda v: rx.axes_to_view(TURN, v)),
]
NUMBER_ARGUMENTS = [
    ("degrees", rx.rotation_x),
    ("degrees", rx.rotation_y),
    ("degrees", rx.rotation_z),
    ("factor", lambda n: TURN.left * n),
    ("divisor", lambda n: TURN.left / n),
    ("degrees", lambda n: rx.axis_angle_to_axes((1, 2, 3), n)),
    ("t", lambda n: rx.slerp(TURN, TURN.inverse(), n)),
    ("quaternion[2]", lambda n: rx.quaternion_to_axes((1, 2, n, 4), "wxyz")),
    ("matrix[12]", lambda n: rx.modelview_to_axes((*rx.axes_to_modelview(TURN)[:12], n, 0, 0, 1))),
    ("rows[2][2]", lambda n: rx.matrix_to_axes([(1, 0, 0), (0, 1, 0), (0, 0, n)])),
]
ORDER_ARGUMENTS = [
    lambda order: rx.angles_to_axes((10, 20, 30), order),
    lambda order: rx.angles_to_modelview((10, 20, 30), order, (1, 2, 3)),
    lambda order: rx.axes_to_angles(TURN, order, near=(400, 0, 0)),
]
AXES_ARGUMENTS = [
    rx.axes_to_modelview,
    lambda axes: TURN @ axes,
    lambda axes: axes @ TURN,
    rx.axes_to_angles,
    rx.axes_to_svg,
    rx.axes_to_axis_angle,
    lambda axes: rx.axes_to_quaternion(axes, "xyzw"),
    lambda axes: rx.axes_to_view(axes, (1, 2, 3)),
    lambda axes: rx.slerp(axes, TURN, 0.5),
    lambda axes: rx.slerp(TURN, axes, 0.5),
]

every_vector = pytest.mark.parametrize(("name", "call"), VECTOR_ARGUMENTS)
every_number = pytest.mark.parametrize(("name", "call"), NUMBER_ARGUMENTS)
NOT_FINITE = math.nan, math.inf, -math.inf, Decimal("NaN"), Decimal("sNaN")
NOT_REAL = "30", b"30", None, 1j


def assert_refused(call, value, error, name, shown):
    with pytest.raises(error, match=rf"^{re.escape(name)}.*got .*{re.escape(repr(shown))}"):
        call(value)


@every_vector
def test_any_three_real_numbers_in_order_are_a_vector(name, call):
    expected = call((10.0, 20.0, 30.0))
    for vector in (
        (10, 20, 30),
        [10, 20.0, 30],
        Vector3(10, 20, 30),
        iter([10, 20, 30]),
        range(10, 31, 10),
        array.array("f", [10, 20, 30]),
        collections.deque([10, 20, 30]),
        (Fraction(10), Decimal(20), 30),
    ):
        result = call(vector)
        assert result == expected
        assert is_clean(result)


@every_vector
def test_a_vector_is_left_as_it_was(name, call):
    for vector in [400, -0.0, 30], Vector3(400, -0.0, 30):
        before = copy.copy(vector)
        call(vector)
        assert repr(vector) == repr(before)


@every_vector
def test_a_vector_that_holds_nan_infinity_or_a_non_number_is_refused(name, call):
    for error, values in (ValueError, NOT_FINITE), (TypeError, NOT_REAL):
        for bad in values:
            for vector in (bad, 2.0, 3.0), [1.0, bad, 3.0], Vector3(1.0, 2.0, bad):
                assert_refused(call, vector, error, name, bad)


@every_vector
def test_a_vector_of_the_wrong_length_is_refused(name, call):
    for vector in (), (1.0, 2.0), [1, 2, 3, 4]:
        assert_refused(call, vector, ValueError, name, vector)
    assert_refused(call, itertools.count(), ValueError, name, (0, 1, 2, 3))


@every_vector
def test_text_sets_dicts_and_lone_numbers_are_not_vectors(name, call):
    mapping = {0: 1, 1: 2, 2: 3}
    for value in "123", b"123", bytearray(b"123"), {1, 2, 3}, mapping, mapping.keys(), 30:
        assert_refused(call, value, TypeError, name, value)


@every_number
def test_any_real_number_is_a_number(name, call):
    assert call(2) == call(Fraction(2)) == call(Decimal(2)) == call(2.0)


@every_number
def test_nan_infinity_and_non_numbers_are_refused(name, call):
    for error, values in (ValueError, NOT_FINITE), (TypeError, (*NOT_REAL, [30])):
        for bad in values:
            assert_refused(call, bad, error, name, bad)


def test_a_position_too_large_for_a_float_is_refused():
    with pytest.raises(ValueError, match=r"position\[0\] is non-finite"):
        rx.angles_to_modelview((0, 0, 0), position=(10**400, 0, 0))


@pytest.mark.parametrize("call", ORDER_ARGUMENTS)
def test_an_upper_case_order_means_the_same(call):
    for order in rx.ORDERS:
        assert call(order.upper()) == call(order.title()) == call(order)


@pytest.mark.parametrize("call", ORDER_ARGUMENTS)
def test_an_unknown_order_is_refused_and_the_six_are_listed(call):
    listing = "order must be one of xyz, xzy, yxz, yzx, zxy, zyx"
    for order in "zxz", "", "xy", "rxyz":
        assert_refused(call, order, ValueError, listing, order)
    for order in None, 3, b"xyz", ["x", "y", "z"]:
        assert_refused(call, order, TypeError, listing, order)


@pytest.mark.parametrize("call", AXES_ARGUMENTS)
def test_a_bare_3x3_is_refused_with_how_to_say_rows_or_columns(call):
    for matrix in TURN.rows, [list(axis) for axis in TURN], tuple(TURN):
        with pytest.raises(TypeError, match=r"matrix_to_axes\(rows\) or Axes\(left, up, forward"):
            call(matrix)
