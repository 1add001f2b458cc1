"""Mesa's fixed-function matrices and a real shader. Both work in float32."""

import struct

from helpers import distance, every_order, grid_sample, random_triples
from rotaxes import angles_to_axes, angles_to_modelview

POSITION = 1, -2, 3
ABOUT = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1)}


def modelview(gl):
    return gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX)


def translate_and_rotate(gl, angles, order):
    gl.glLoadIdentity()
    gl.glTranslatef(*POSITION)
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
