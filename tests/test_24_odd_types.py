"""How the readers tell odd foreign types apart. The rules themselves are in test_11_input.py.

Other libraries are never imported, so their types are known by their attributes. Each test here
builds a type with a misleading attribute, and checks that the input rules still hold.
"""

import collections
import functools
import math
from types import SimpleNamespace

import pytest

import rotaxes as rx
from support.arguments import ORDER_ARGUMENTS, every_argument, every_number, every_vector
from support.arrays import ndarray, subclass
from support.helpers import TURN, each, message


class Iterates:
    """A user's own vector, with nothing but __iter__."""

    def __init__(self, *numbers):
        self.numbers = numbers

    def __iter__(self):
        return iter(self.numbers)


# A unit of measure, or a unit vector?


def test_an_attribute_that_holds_a_unit_vector_is_not_a_unit_of_measure():
    for unit in None, len, (1, 0, 0), SimpleNamespace(x=1, y=0, z=0):
        assert rx.angles_to_axes(SimpleNamespace(x=10, y=20, z=30, unit=unit)) == TURN


@every_vector
def test_a_vector_class_is_read_without_computing_its_unit_vector(name, call):
    computed = []
    for kind in property, functools.cached_property:
        bare = type("Vec", (Iterates,), {"unit": kind(computed.append)})
        named = type("Vec", (list,), {"unit": kind(computed.append), "x": 10})
        assert call(bare(10, 20, 30)) == call(named([10, 20, 30])) == call((10, 20, 30))
    assert computed == []


def test_a_zero_vector_whose_unit_vector_would_divide_by_zero_is_still_a_point():
    for base, make in (Iterates, lambda kind, v: kind(*v)), (list, lambda kind, v: kind(v)):
        kind = type("Vec", (base,), {"unit": property(lambda v: [n / math.hypot(*v) for n in v])})
        assert tuple(rx.look_at(make(kind, (0, 0, 5)), make(kind, (0, 0, 0))).forward) == (0, 0, -1)


def test_a_unit_vector_that_can_only_be_iterated_or_only_has_names_is_not_a_unit_of_measure():
    vector = Iterates(10, 20, 30)
    for vector.unit in Iterates(1, 0, 0), SimpleNamespace(x=1, y=0, z=0):
        assert rx.angles_to_axes(vector) == TURN


@every_vector
def test_a_unit_that_is_a_quantity_of_the_same_type_is_not_dropped(name, call):
    number = type("Quantity", (float,), {})
    run = type("Quantity", (Iterates,), {"__array__": None})
    number.unit, run.unit = number(1), run(1)
    for value in (number(1), 2, 3), run(1, 2, 3):
        with pytest.raises(TypeError, match=f"^{name}.* must be free of units"):
            call(value)


def test_a_unit_behind_a_property_is_not_dropped_either():
    radians = property(lambda _: "rad")
    for value in (
        type("Quantity", (list,), {"unit": radians})([1, 2, 3]),
        (type("Quantity", (float,), {"unit": radians})(1), 2, 3),
        type("Quantity", (Iterates,), {"unit": radians, "__array__": None})(1, 2, 3),
        type("Quantity", (Iterates,), {"unit": radians, "_unit": "rad"})(1, 2, 3),
        type("Quantity", (Iterates,), {"units": radians})(1, 2, 3),
    ):
        with pytest.raises(TypeError, match="must be free of units"):
            rx.angles_to_axes(value)


@every_vector
def test_an_array_of_times_shows_a_unit_though_it_lists_as_ints(name, call):
    with pytest.raises(TypeError, match=f"^{name} must be free of units"):
        call(ndarray([10, 20, 30], "m"))


# A vector, a dict or an array?


@every_vector
def test_an_attribute_that_we_only_probe_may_raise_anything(name, call):
    class Touchy(Iterates):
        def __getattr__(self, attribute):
            raise KeyError(attribute)

    assert call(Touchy(10, 20, 30)) == call((10, 20, 30))


@each("trait", [{"keys": ()}, {"items": ()}, {"shape": (3,)}, {"shape": (3,), "__array__": None}])
def test_one_trait_of_a_dict_or_an_array_does_not_stop_a_vector_from_being_iterated(trait):
    assert rx.angles_to_axes(type("Vec", (Iterates,), trait)(10, 20, 30)) == TURN


def table_of(rows, shape):
    """An array that lists its values only through __array__, and iterates over its rows."""
    traits = {"shape": shape, "__array__": lambda _: ndarray(rows)}
    return type("Table", (Iterates,), traits)(*rows)


@each("conversion", ["__index__", "__int__"])
def test_a_shape_may_hold_whole_numbers_of_any_class(conversion):
    def shape(*lengths):
        return tuple(type("Length", (), {conversion: lambda _, n=n: n})() for n in lengths)

    assert rx.matrix_to_axes(table_of(TURN.rows, shape(3, 3))) == TURN
    with pytest.raises(ValueError, match=r"got Table of shape \(1000, 3\)"):
        rx.matrix_to_axes(table_of(TURN.rows, shape(1000, 3)))


def test_an_array_whose_shape_holds_nan_for_an_unknown_length_is_read_by_its_values():
    assert rx.matrix_to_axes(table_of(TURN.rows, (math.nan, 3))) == TURN


every_unknown_shape = each("shape", [(None, 3), (3, None), (None,), ("batch", 3)])


@every_argument
@every_unknown_shape
def test_a_shape_with_a_length_that_is_not_known_gets_our_error(call, shape):
    assert "got a value of type SimpleNamespace" in message(call, SimpleNamespace(shape=shape))


@every_unknown_shape
def test_a_vector_whose_shape_is_not_known_is_read_by_its_items(shape):
    assert rx.angles_to_axes(type("Lazy", (Iterates,), {"shape": shape})(10, 20, 30)) == TURN


@every_vector
def test_labels_are_never_read_as_values(name, call):
    class Labelled(collections.UserList):  # iterates like a dict whose keys are 0, 1, 2
        keys = items = x = y = z = 1

    with pytest.raises(TypeError, match=f"^{name} must be 3 numbers"):
        call(Labelled([0, 1, 2]))


@every_vector
def test_an_array_is_read_by_its_values_and_never_by_iterating(name, call):
    labels = {"__iter__": lambda _: iter([0, 1, 2]), "shape": (1, 3)}
    values = type("Array", (), labels | {"tolist": lambda _: [[10, 20, 30]]})()
    table = type("Table", (), labels | {"__array__": lambda _: values})()
    assert call(values) == call(table) == call((10, 20, 30))
    table.shape = 1000, 3
    with pytest.raises(ValueError, match=r"got Table of shape \(1000, 3\)"):
        call(table)


def test_a_mapping_that_lists_its_values_like_an_array_is_read_by_that_list():
    assert rx.angles_to_axes(type("Row", (dict,), {"tolist": lambda _: [10, 20, 30]})()) == TURN


def test_an_object_that_lists_its_fields_is_still_read_by_their_names():
    assert rx.angles_to_axes(SimpleNamespace(x=10, y=20, z=30, _fields="xyz")) == TURN


def test_a_subclass_of_an_array_is_read_by_rows_unless_another_package_changed_its_product():
    product = {"__mul__": lambda *_: "the transpose's product"}
    not_numpys = type("Tensor", (tuple,), {"tolist": lambda self: [*self]} | product)
    for kind in subclass("tracking"), subclass("numpy.ma", **product), not_numpys:
        assert rx.matrix_to_axes(kind(TURN.rows)) == TURN
    with pytest.raises(TypeError, match="Reading a matrix"):
        rx.matrix_to_axes(subclass("pyrr", **product)(TURN.rows))


# A number, or not?


@every_number
def test_a_class_that_merely_has_a_numpy_name_is_read_like_any_other(name, call):
    for class_name in "float32", "float64", "ndarray":
        assert call(type(class_name, (), {"__float__": lambda _: 2.0})()) == call(2.0)
        assert rx.angles_to_axes(type(class_name, (Iterates,), {})(10, 20, 30)) == TURN
        assert rx.matrix_to_axes(type(class_name, (list,), {})(TURN.rows)) == TURN


@every_number
def test_a_number_whose_float_fails_gets_our_error(name, call):
    with pytest.raises(TypeError, match="must be a real number"):
        call(type("Lazy", (), {"__float__": lambda _: {}["value"]})())


def test_a_vector_that_also_converts_to_a_float_scales_each_axis_on_its_own():
    for convert in lambda _: float(None), lambda _: 5.0:
        named = type("Struct", (), {"__float__": convert, "x": 2, "y": 3, "z": 4})()
        for scale in named, type("Vec", (Iterates,), {"__float__": convert})(2, 3, 4):
            assert rx.axes_to_modelview(rx.rotation_x(0), scale=scale)[::5] == (2, 3, 4, 1)


@every_number
def test_what_is_complex_or_a_container_is_not_a_number_even_if_it_converts(name, call):
    for base, value in (complex, 2 + 1j), (list, [2]):
        with pytest.raises(TypeError, match="must be a real number"):
            call(type("Lenient", (base,), {"__float__": lambda _: 2.0})(value))


def test_rows_whose_len_is_their_magnitude_are_read_and_not_refused_for_their_shape():
    kind = type("Vec", (Iterates,), {"__len__": lambda _: 1})
    assert rx.matrix_to_axes([kind(*row) for row in TURN.rows]) == TURN


# Text, or a stand-in for text?


@each("call", ORDER_ARGUMENTS)
def test_an_order_may_be_a_user_string_or_any_other_value_that_equals_its_text(call):
    lazy_text = type("Lazy", (), {"__eq__": lambda _, other: other == "zyx"})()
    for order in collections.UserString("zyx"), collections.UserString("ZYX"), lazy_text:
        assert call(order) == call("zyx")
    with pytest.raises(TypeError, match=r"order must be one of .* of type UserString$"):
        call(collections.UserString("zxz"))


def test_a_sequence_and_a_layout_may_be_user_strings_too():
    for convert, text in (rx.axes_to_sequence, "zxz"), (rx.axes_to_quaternion, "wxyz"):
        assert convert(TURN, collections.UserString(text)) == convert(TURN, text)


@each("call", ORDER_ARGUMENTS)
def test_an_order_that_is_slow_or_impossible_to_compare_gets_our_error(call):
    slow = subclass("user", __eq__=lambda *_: pytest.fail("it was compared"))([], shape=(10**6,))
    for order in slow, type("Symbol", (), {"__eq__": lambda *_: {}["truth"]})():
        with pytest.raises(TypeError, match="order must be one of"):
            call(order)


# A subclass of one of our own types


def test_a_subclass_of_axes_keeps_its_class_however_it_was_built():
    class Joint(rx.Axes):
        pass

    for joint in Joint(*TURN), Joint._make(TURN), Joint(*TURN)._replace(up=TURN.up):
        assert type(joint) is Joint
        assert joint in {TURN}


def test_an_axis_of_a_subclass_of_vector3_is_kept_as_the_same_object():
    class Arrow(rx.Vector3):
        pass

    up = Arrow(0, 1, 0)
    axes = rx.Axes((1, 0, 0), up, (0, 0, 1))
    assert axes.up is up
    assert rx.Axes((1, 0, 0), Arrow(0, 1, 0), (0, 0, 1)) in {axes}
