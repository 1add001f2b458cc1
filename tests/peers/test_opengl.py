"""Mesa's fixed-function matrices and a real shader. Both work in float32."""

import itertools
import math
import struct

import numpy as np
import pytest
from OpenGL import GLU

import rotaxes
from rotaxes import (
    Vector3,
    angles_to_axes,
    angles_to_modelview,
    axes_to_angles,
    axes_to_modelview,
    axes_to_view,
    axis_angle_to_axes,
    look_at,
    modelview_to_axes,
    modelview_to_parts,
    view_to_camera,
)
from support import manual
from support.helpers import distance, each, every_order, grid_sample, random_triples
from support.scenes import MIRROR

POSITION = 1, -2, 3
UNEVEN_SCALES = (0.75, 1, 1), (1, 3, 1), (5, 0.5, 2), (-1, -2, 3)
ABOUT = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1)}


def modelview(gl):
    return gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX)


def translate_and_rotate(gl, angles, order, position=POSITION):
    gl.glLoadIdentity()
    gl.glTranslatef(*position)
    for letter in order:
        gl.glRotatef(angles["xyz".index(letter)], *ABOUT[letter])
    return modelview(gl)


@every_order
def test_gltranslatef_and_three_glrotatef_calls_give_our_16_floats(gl, order):
    for angles in random_triples(100) + grid_sample(100):
        theirs = translate_and_rotate(gl, angles, order).tolist()
        assert distance(theirs, angles_to_modelview(angles, order, POSITION)) < 1e-6


@every_order
def test_glloadmatrixf_takes_our_tuple_as_it_is(gl, order):
    ours = angles_to_modelview((30, 45, 60), order, POSITION)
    gl.glLoadMatrixf(ours)
    assert distance(modelview(gl).tolist(), ours) < 1e-7


@every_order
def test_a_shader_moves_a_vertex_where_the_axes_and_position_say(program, order):
    context, vertex = program.ctx, (0.5, -1.25, 2.0)
    source, result = context.buffer(struct.pack("3f", *vertex)), context.buffer(reserve=12)
    vertices = context.vertex_array(program, [(source, "3f", "vertex")])
    context.simple_framebuffer((1, 1)).use()
    for angles in random_triples(20):
        program["modelview"].value = angles_to_modelview(angles, order, POSITION)
        vertices.transform(result, mode=context.POINTS)
        expected = angles_to_axes(angles, order) @ vertex + POSITION
        assert distance(struct.unpack("3f", result.read()), expected) < 2e-6


@every_order
def test_what_glgetfloatv_returns_reads_back_as_the_angles_that_went_in(gl, order):
    for angles in map(list, random_triples(100, 179)):
        angles["xyz".index(order[1])] *= 85 / 180  # float32 blurs the outer two near the lock
        axes = modelview_to_axes(translate_and_rotate(gl, angles, order))
        assert distance(axes_to_angles(axes, order), angles) < 2e-4
        assert manual.layout_of("glGetFloatv").axes(modelview(gl)) == axes


def test_glrotatef_about_any_axis_is_axis_angle_to_axes(gl):
    for axis, (degrees, _, _) in zip(random_triples(200, 5), random_triples(200, 360, seed=3)):
        gl.glLoadIdentity()
        gl.glRotatef(degrees, *axis)
        ours = axes_to_modelview(axis_angle_to_axes(axis, degrees))
        assert distance(modelview(gl).tolist(), ours) < 1e-6


def test_glrotatef_by_zero_about_a_zero_axis_is_no_rotation_as_ours_is(gl):
    gl.glLoadIdentity()
    gl.glRotatef(0, 0, 0, 0)
    assert (
        distance(modelview(gl).tolist(), axes_to_modelview(axis_angle_to_axes((0, 0, 0), 0))) == 0
    )


def test_glulookat_is_look_at_then_axes_to_view(gl):
    for eye, target, up in zip(*(random_triples(200, 5, seed) for seed in (1, 2, 3))):
        gl.glLoadIdentity()
        GLU.gluLookAt(*eye, *target, *up)
        assert distance(modelview(gl).tolist(), axes_to_view(look_at(eye, target, up), eye)) < 1e-5


@every_order
def test_glscalef_after_the_rotation_is_our_scale_and_reads_back_as_parts(gl, order):
    for angles, scale in zip(random_triples(30), random_triples(30, 3, seed=3)):
        translate_and_rotate(gl, angles, order)
        gl.glScalef(*scale)
        theirs = modelview(gl)
        assert distance(theirs.tolist(), angles_to_modelview(angles, order, POSITION, scale)) < 2e-6

        axes, position, (x, y, z) = modelview_to_parts(theirs)
        assert distance((abs(x), y, z), map(abs, scale)) < 1e-6
        translate_and_rotate(gl, axes_to_angles(axes, order), order)
        gl.glScalef(x, y, z)
        assert tuple(position) == POSITION
        assert distance(modelview(gl).tolist(), theirs.tolist()) < 3e-6


def test_view_to_camera_finds_glulookats_eye_and_target(gl):
    for eye, target in ((1, 3, 5), (0, 0, 0)), *zip(*(random_triples(50, 5, s) for s in (1, 2))):
        gl.glLoadIdentity()
        GLU.gluLookAt(*eye, *target, 0, 1, 0)
        axes, found = view_to_camera(modelview(gl))
        assert distance(found, eye) < 3e-6
        assert distance(found + axes.forward * math.dist(eye, target), target) < 5e-6
        assert abs(axes.left.y) < 1e-6 < axes.up.y


def turn_and_scale(gl, angles, scale, place):
    """Three glRotatef calls, of which `place` come before a glScalef."""
    translate_and_rotate(gl, angles, "xyz"[:place])
    gl.glScalef(*scale)
    for angle, letter in zip(angles[place:], "xyz"[place:]):
        gl.glRotatef(angle, *ABOUT[letter])


@each("place", {"before the turns": 0, "after one": 1, "after two": 2, "after all three": 3})
def test_with_glscalef_anywhere_the_camera_faces_where_gluunproject_does_and_is_upright(gl, place):
    gl.glMatrixMode(gl.GL_PROJECTION)
    gl.glLoadIdentity()
    GLU.gluPerspective(45, 1, 1, 20)
    gl.glMatrixMode(gl.GL_MODELVIEW)
    for angles, scale in itertools.product([(25, 40, 0), *random_triples(20)], UNEVEN_SCALES):
        turn_and_scale(gl, angles, scale, place)
        axes, eye = view_to_camera(modelview(gl))
        near, far = (Vector3(*GLU.gluUnProject(100, 100, depth)) for depth in (0, 1))
        assert distance(axes.forward, (far - near).normalized()) < 1e-12
        assert distance(axes.forward, (near - eye).normalized()) < 1e-12
        x, y, _ = GLU.gluProject(*(far + axes.up))
        assert abs(x - 100) < 1e-9 < y - 100


@each("place", range(4))
@each("scale", [(1, 0, 1), (0, 0, 2)])
def test_a_glscalef_of_zero_anywhere_is_flat_despite_float32_rounding(gl, place, scale):
    for angles in random_triples(100):
        turn_and_scale(gl, angles, scale, place)
        with pytest.raises(ValueError, match="view is flat"):
            view_to_camera(modelview(gl))


def test_a_reflection_pass_from_glgetfloatv_needs_its_rows_and_is_redrawn_with_a_mirror(gl):
    GLU.gluLookAt(1, 3, 5, 0, 0, 0, 0, 1, 0)
    gl.glScalef(1, -1, 1)
    theirs, signs = modelview(gl), manual.signs_of("reflection")
    with pytest.raises(ValueError, match=r"must have a bottom row of.*given by rows"):
        manual.camera_of(theirs, signs)
    camera, eye = manual.camera_of(manual.view_rows("glGetFloatv", theirs), signs)
    assert distance(eye, (1, -3, 5)) < 1e-6
    names = manual.redrawn(camera, eye, MIRROR)
    manual.run("mirrored scene", **names, GL=gl)
    assert distance(modelview(gl).tolist(), theirs.tolist()) < 1e-6


def projection_and_product(gl, project, lens, eye):
    """What glGetFloatv gives after a projection, and again after gluLookAt."""
    gl.glLoadIdentity()
    project(*lens)
    projection = modelview(gl)
    GLU.gluLookAt(*eye, 0, 0, 0, 0, 1, 0)
    return projection, modelview(gl)


def test_with_its_projection_taken_off_a_float32_product_gives_glulookats_camera(gl):
    lenses = [(GLU.gluPerspective, (45, 4 / 3, near, 100)) for near in (1, 0.01, 0.001)]
    lenses.append((gl.glOrtho, (-4, 4, -3, 3, 0.1, 100)))
    for (project, lens), eye in itertools.product(lenses, [(3, 4, 5), *random_triples(30, 5)]):
        matrices = projection_and_product(gl, project, lens, eye)
        projection, combined = (manual.view_rows("glGetFloatv", m) for m in matrices)
        with pytest.raises(ValueError, match=r"mirrored|a projection"):
            manual.camera_of(combined, (1, 1, 1))
        names = manual.run("projection off", numpy=np, projection=projection, combined=combined)
        camera, found = manual.camera_of(names["rows"], (1, 1, 1))
        assert distance([found, camera], [eye, look_at(eye, (0, 0, 0))]) < 1e-5


def test_a_projection_and_a_product_that_are_given_by_columns_are_refused_by_the_bottom_row(gl):
    for eye in random_triples(30, 5):
        matrices = projection_and_product(gl, GLU.gluPerspective, (45, 4 / 3, 0.01, 100), eye)
        given = dict(zip(("projection", "combined"), matrices))
        with pytest.raises(ValueError, match="must have a bottom row of"):
            manual.camera_of(manual.run("projection off", numpy=np, **given)["rows"], (1, 1, 1))


def test_at_gimbal_lock_glrotatef_calls_need_the_manuals_cure_to_read_back_as_typed(gl):
    camera, _ = view_to_camera(translate_and_rotate(gl, (90, 35, 0), "zxy"))
    names = {"rx": rotaxes, "camera": camera, "order": "zxy", "last_angles": (89, 35, 0)}
    way_back = manual.code(manual.paragraphs("glrotatef angles")[0])[1]
    (cure,) = [code for code in manual.code(manual.paragraphs("glrotatef lock")[0]) if "=" in code]
    assert distance(eval(way_back, names), (90, -145, 180)) < 1e-4
    assert distance(eval(way_back.replace("order", f"order, {cure}"), names), (90, 35, 0)) < 1e-4


def assert_is_the_current_view(gl, camera, eye, view):
    """OpenGL's own matrix takes the eye to the origin, and looks down -Z with +Y up."""
    theirs = modelview(gl)
    assert distance(view, theirs.tolist()) < 1e-5
    seen = [((*(camera @ offset + eye), 1) @ theirs)[:3] for offset in ((0, 0, 0), (1, 2, 3))]
    assert distance(seen, [(0, 0, 0), (-1, 2, -3)]) < 1e-5


@every_order
def test_the_manuals_first_person_camera_is_the_one_that_glrotatef_calls_set(gl, order):
    for angles, eye in zip(random_triples(30), random_triples(30, 5, seed=3)):
        translate_and_rotate(gl, angles, order, position=(0, 0, 0))
        gl.glTranslatef(*-Vector3(*eye))
        names = manual.run("glrotatef camera", angles=angles, order=order, eye=eye)
        assert_is_the_current_view(gl, names["camera"], eye, names["view"])


@every_order
def test_the_manuals_orbit_camera_is_the_one_that_glrotatef_calls_set(gl, order):
    for angles, target in zip(random_triples(30), random_triples(30, 5, seed=3)):
        translate_and_rotate(gl, angles, order, position=(0, 0, -8))
        gl.glTranslatef(*-Vector3(*target))
        names = manual.run("glrotatef orbit", angles=angles, order=order, distance=8, target=target)
        assert_is_the_current_view(gl, names["camera"], names["eye"], names["view"])


def test_a_glrotatef_call_about_a_negative_axis_negates_its_angle(gl):
    gl.glRotatef(20, -1, 0, 0)
    gl.glRotatef(120, 0, 1, 0)
    gl.glTranslatef(-1, -2, -3)
    names = manual.run("glrotatef camera", angles=(-20, 120, 0), order="xzy", eye=(1, 2, 3))
    assert_is_the_current_view(gl, names["camera"], (1, 2, 3), names["view"])


def test_a_longer_chain_of_glrotatef_calls_is_the_product_in_the_order_written(gl):
    names = {"rx": rotaxes, "a": 10, "b": -70, "c": 130, "d": 45, "eye": (1, 2, 3)}
    for name, letter in zip("abcd", "zxyz"):
        gl.glRotatef(names[name], *ABOUT[letter])
    gl.glTranslatef(-1, -2, -3)
    chain = manual.code(manual.paragraphs("glrotatef order")[0])[-1]
    recipe = manual.example("glrotatef camera")
    exec(recipe.replace("rx.angles_to_axes(angles, order)", chain), names)
    assert_is_the_current_view(gl, names["camera"], (1, 2, 3), names["view"])
