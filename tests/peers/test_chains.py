"""The manual's chain of scaled objects, judged by what Mesa draws, culls and lights."""

import re

import numpy as np
import pytest

from support import manual
from support.drawing import draw
from support.helpers import IDENTITY, distance, each, is_mirrored, random_chains

CHAINS = random_chains(20)
MIRRORED = [(IDENTITY, (0, 0, 0), (-1, 1, 1))]
every_chain = each("chain", CHAINS)
(NORMALIZE,) = manual.code(manual.paragraphs("lighting")[0])

# A tetrahedron about the origin, by the colours of its faces. Seen from outside, each face runs
# counter-clockwise.
A, B, C, D = np.array([(1.0, 1, 1), (1, -1, -1), (-1, 1, -1), (-1, -1, 1)])
FACES = {(1, 0, 0): (A, B, C), (0, 1, 0): (A, C, D), (0, 0, 1): (A, D, B), (1, 1, 0): (B, D, C)}


def load_each_link(gl, chain):
    """Let OpenGL multiply the links, and aim an orthographic lens down -Z at the result."""
    gl.glLoadIdentity()
    for turn, offset, scale in chain:
        gl.glTranslated(*offset)
        gl.glMultMatrixd([*turn.left, 0, *turn.up, 0, *turn.forward, 0, 0, 0, 0, 1])
        gl.glScaled(*scale)
    columns = gl.glGetDoublev(gl.GL_MODELVIEW_MATRIX)
    (x, y, z), reach = columns[3, :3], abs(columns[:3, :3]).sum(axis=0).max()
    gl.glMatrixMode(gl.GL_PROJECTION)
    gl.glLoadIdentity()
    gl.glOrtho(x - reach, x + reach, y - reach, y + reach, -z - 2 * reach, -z + 2 * reach)
    gl.glMatrixMode(gl.GL_MODELVIEW)


def share_of_wrong_pixels(gl, chain, faces, recipe):
    """Compare the nearest faces, by the depth test, with the faces that culling leaves."""
    load_each_link(gl, chain)
    gl.glDisable(gl.GL_CULL_FACE)
    gl.glEnable(gl.GL_DEPTH_TEST)
    nearest = draw(gl, faces)
    assert np.count_nonzero(nearest) > 500

    names = manual.run("chain", chain=chain, GL=gl)
    gl.glDisable(gl.GL_DEPTH_TEST)
    gl.glEnable(gl.GL_CULL_FACE)
    gl.glLoadMatrixd(names["model"])
    exec(recipe, names)
    return (draw(gl, faces) != nearest).any(axis=2).sum() / nearest.any(axis=2).sum()


@every_chain
def test_with_the_recipes_front_face_culling_leaves_the_outside_of_a_mesh(gl, chain):
    assert share_of_wrong_pixels(gl, chain, FACES, manual.example("front face")) < 0.01


@every_chain
def test_a_mesh_with_clockwise_front_faces_needs_the_two_constants_swapped(gl, chain):
    clockwise = {colour: vertices[::-1] for colour, vertices in FACES.items()}
    recipe = manual.example("front face")
    swapped = re.sub(r"(GL\.GL_CW)(.*)(GL\.GL_CCW)", r"\3\2\1", recipe)
    assert share_of_wrong_pixels(gl, chain, clockwise, recipe) > 0.99
    assert share_of_wrong_pixels(gl, chain, clockwise, swapped) < 0.01


def test_with_no_switch_an_odd_number_of_negative_scales_draws_the_inside(gl):
    odd = [is_mirrored(chain) for chain in CHAINS]
    wrong = [share_of_wrong_pixels(gl, chain, FACES, recipe="") for chain in CHAINS]
    assert set(odd) == {0, 1}
    assert distance(wrong, odd) < 0.01


def error_from(gl, code):
    """OpenGL's error after the code. PyOpenGL 4.0 raises it only in a process's first context."""
    try:
        exec(code, manual.run("chain", chain=MIRRORED, GL=gl))
    except gl.GLError as error:
        return error.err
    return gl.glGetError()


@pytest.mark.parametrize("gl", ["core"], indirect=True)
def test_the_front_face_can_be_set_in_a_core_profile_where_gl_normalize_is_an_error(gl):
    assert error_from(gl, manual.example("front face")) == gl.GL_NO_ERROR
    assert gl.glGetIntegerv(gl.GL_FRONT_FACE) == gl.GL_CW
    assert error_from(gl, NORMALIZE) == gl.GL_INVALID_ENUM


def brightness(gl, normal, toward_light):
    """From 0 to 1: the cosine between OpenGL's own normal and the direction of the light."""
    gl.glPushMatrix()
    gl.glLoadIdentity()
    gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, (*toward_light, 0))
    gl.glPopMatrix()
    gl.glLightModelfv(gl.GL_LIGHT_MODEL_AMBIENT, (0, 0, 0, 1))
    gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, (1, 1, 1, 1))
    gl.glEnable(gl.GL_LIGHTING)
    gl.glEnable(gl.GL_LIGHT0)
    gl.glNormal3d(*normal)
    return draw(gl, FACES).max() / 255


@every_chain
def test_opengl_lights_a_face_by_the_manuals_world_normal(gl, chain):
    names = manual.run("chain", chain=chain, world_point=(0, 0, 0), local_normal=(0.6, 0.8, 0))
    world_normal = manual.run("point and normal", **names)["world_normal"]
    load_each_link(gl, chain)
    eval(NORMALIZE, {"GL": gl})
    for toward_light in IDENTITY:
        lit = [brightness(gl, (0.6, 0.8, 0), toward_light * sign) for sign in (1, -1)]
        assert lit[0] - lit[1] == pytest.approx(world_normal.dot(toward_light), abs=0.01)


def test_without_gl_normalize_even_a_uniform_scale_dims_the_light(gl):
    load_each_link(gl, [(IDENTITY, (0, 0, 0), (2, 2, 2))])
    assert brightness(gl, (0, 0, 1), (0, 0, 1)) == pytest.approx(0.5, abs=0.01)
