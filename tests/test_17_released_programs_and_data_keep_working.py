"""What version 0.1.0 offered: its import paths, and its stored data (format 1)."""

import importlib
import pickle
from pathlib import Path

import rotaxes as rx
from helpers import each

HOMES = {
    "core": "ORDERS Order Axes Vector3 angles_to_axes angles_to_modelview axes_to_modelview "
    "rotation_x rotation_y rotation_z",
    "angles": "axes_to_angles",
    "camera": "axes_to_view look_at",
    "matrices": "matrix_to_axes modelview_to_axes",
    "quaternions": "axes_to_axis_angle axes_to_quaternion axis_angle_to_axes quaternion_to_axes "
    "slerp",
    "svg": "axes_to_svg",
}
PICKLE = Path(__file__).with_name("format_1.pickle")  # written at commit a161062; never rewrite it


@each("module", list(HOMES))
def test_every_released_name_imports_from_rotaxes_and_from_its_module(module):
    for name in HOMES[module].split():
        assert getattr(importlib.import_module(f"rotaxes.{module}"), name) is getattr(rx, name)


def test_a_format_1_pickle_loads_whole():
    vector, axes, plain = pickle.loads(PICKLE.read_bytes())
    assert vector == rx.Vector3(1.5, -2, 3)
    assert axes == (rx.Vector3(0, 1, 0), rx.Vector3(-1, 0, 0), rx.Vector3(0, 0, 1))
    assert plain == ((0, 1, 0), [-1, 0, 0], (0, 0, 1))
    assert type(axes) is type(plain) is rx.Axes


def test_a_new_pickle_names_the_same_module_as_format_1():
    assert b"crotaxes.core\nAxes\n" in pickle.dumps(rx.rotation_z(90), 2)
    assert b"crotaxes.core\nVector3\n" in pickle.dumps(rx.Vector3(), 2)
