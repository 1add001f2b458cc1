"""The manual's scene, shaders and cameras, judged by what OpenGL does with them."""

import math
import os
import struct
import subprocess
import sys

import numpy as np
import pytest
from OpenGL import GLU
from OpenGL.GL import shaders
from pyglm import glm

import rotaxes as rx
from support import manual
from support.helpers import distance

FOCUS = 100  # pixels, for the fly camera's 90-degree view that is 200 wide
SHIFT = FOCUS * math.tan(math.radians(20))
MODEL = rx.angles_to_modelview((30, 45, 60), "yxz", (1, 0, 0), 2)
EYE = 1, 3, 5
tuples_and_arrays = pytest.mark.parametrize("vector", [tuple, np.array])

# This runs before the front page's scene. It prints every 90th frame, then closes the window.
SCREENSHOTS = """
import itertools, sys
from unittest.mock import Mock
import pygame
from OpenGL import GL

def screenshot(frames=itertools.count()):
    frame = next(frames)
    if frame % 90 == 0:
        sys.stdout.buffer.write(GL.glReadPixels(0, 0, 600, 600, GL.GL_RED, GL.GL_UNSIGNED_BYTE))
    if frame == 270:
        pygame.event.post(pygame.event.Event(pygame.QUIT))

pygame.display.flip, pygame.time.Clock = screenshot, Mock
"""


def test_the_front_pages_scene_shows_the_whole_cone_against_the_background_as_it_spins():
    no_display = {"SDL_VIDEODRIVER": "offscreen", "PYOPENGL_PLATFORM": "egl"}
    environment = os.environ | no_display | {"PYGAME_HIDE_SUPPORT_PROMPT": "1"}
    command = [sys.executable, "-c", SCREENSHOTS + manual.example("scene")]
    pixels = subprocess.check_output(command, env=environment, timeout=120)
    frames = np.frombuffer(pixels, "uint8").reshape(4, 600, 600)

    view = glm.lookAt((0, 2, 6), (0, 0, 0), (0, 1, 0))
    projection = glm.perspective(math.radians(45), 1, 0.1, 100)
    reach = 2 * math.cos(math.radians(30))  # the cone is 2 long, and 30 degrees down from y = 1
    tips = (reach, 0, 0), (0, 0, -reach), (-reach, 0, 0), (0, 0, reach)
    for frame, tip in zip(frames, tips, strict=True):
        rows, columns = frame.nonzero()
        assert 0.005 < len(rows) / frame.size < 0.1
        assert 0 < min(rows.min(), columns.min()) < max(rows.max(), columns.max()) < 599
        x, y, _ = glm.project(glm.vec3(tip), view, projection, glm.vec4(0, 0, 600, 600))
        assert np.hypot(columns - x, rows - y).min() < 2


@tuples_and_arrays
def test_the_view_recipe_is_glulookat_and_reads_back(gl, vector):
    names = manual.run("view and back", GL=gl, model=vector(MODEL))
    ours = gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX).tolist()
    gl.glLoadIdentity()
    GLU.gluLookAt(*EYE, 0, 0, 0, 0, 1, 0)
    gl.glMultMatrixf(MODEL)
    assert distance(ours, gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX).tolist()) < 1e-6
    assert distance(names["eye"], EYE) < 1e-6


@tuples_and_arrays
def test_the_shader_with_two_uniforms_moves_a_vertex_where_pyglm_does(context, vector):
    projection, vertex = glm.perspective(1, 1.5, 0.1, 100), (0.5, -1.25, 2)
    model = glm.translate((1, 0, 0))
    for degrees, axis in (45, (0, 1, 0)), (30, (1, 0, 0)), (60, (0, 0, 1)):
        model = glm.rotate(model, math.radians(degrees), axis)
    expected = projection * glm.lookAt(EYE, (0, 0, 0), (0, 1, 0)) * model * glm.vec4(*vertex, 1)

    shader = manual.example("vertex shader")
    program = context.program(vertex_shader=shader, varyings=["gl_Position"])
    program["projection"].write(projection)
    given = {
        "pitch": 30,
        "yaw": 45,
        "roll": 60,
        "position": vector((1, 0, 0)),
        "eye": vector(EYE),
    }
    manual.run("moderngl uniforms", program=program, camera=rx.look_at(EYE, (0, 0, 0)), **given)
    source, result = context.buffer(struct.pack("3f", *vertex)), context.buffer(reserve=16)
    context.simple_framebuffer((1, 1)).use()
    context.vertex_array(program, [(source, "3f", "vertex")]).transform(result, context.POINTS)
    assert distance(struct.unpack("4f", result.read()), expected) < 1e-5


@tuples_and_arrays
def test_the_pyopengl_recipe_uploads_the_view_without_transposing_it(gl, vector):
    shader = shaders.compileShader(manual.example("vertex shader"), gl.GL_VERTEX_SHADER)
    program = shaders.compileProgram(shader)
    camera = rx.look_at(EYE, (0, 0, 0))
    names = manual.run("pyopengl uniform", GL=gl, program=program, camera=camera, eye=vector(EYE))
    uploaded = np.zeros(16, "float32")
    gl.glGetUniformfv(program, names["location"], uploaded)
    assert distance(uploaded.tolist(), glm.lookAt(EYE, (0, 0, 0), (0, 1, 0))) < 1e-6


def square_after(gl, frames):
    """(right, up, width) in pixels from the middle, of a square that is 1 wide."""
    gl.glMatrixMode(gl.GL_PROJECTION)
    gl.glLoadIdentity()
    GLU.gluPerspective(90, 1, 0.1, 100)
    gl.glMatrixMode(gl.GL_MODELVIEW)
    manual.run("fly camera", GL=gl, frames=frames)
    gl.glClear(gl.GL_COLOR_BUFFER_BIT)
    gl.glRectf(-0.5, -0.5, 0.5, 0.5)
    pixels = gl.glReadPixels(0, 0, 200, 200, gl.GL_RED, gl.GL_UNSIGNED_BYTE)
    rows, columns = np.frombuffer(pixels, "uint8").reshape(200, 200).nonzero()  # from the bottom
    assert len(rows), "the frame is blank"
    return columns.mean() - 99.5, rows.mean() - 99.5, float(np.ptp(columns) + 1)


@pytest.mark.parametrize(
    ("frames", "expected"),
    [
        pytest.param([(0, 0, "")], (0, 0, 20), id="at the start it faces the square"),
        pytest.param([(200, 0, "")], (-SHIFT, 0, 22), id="mouse right slides it left"),
        pytest.param([(-200, 0, "")], (SHIFT, 0, 22), id="mouse left slides it right"),
        pytest.param([(0, -200, "")], (0, -SHIFT, 22), id="mouse up slides it down"),
        pytest.param([(0, 200, "")], (0, SHIFT, 22), id="mouse down slides it up"),
        pytest.param([(0, 0, "w")] * 25, (0, 0, 40), id="w brings it nearer"),
        pytest.param([(0, 0, "s")] * 50, (0, 0, 10), id="s takes it away"),
        pytest.param([(0, 0, "a")] * 10, (20, 0, 20), id="a slides it right"),
        pytest.param([(0, 0, "d")] * 10, (-20, 0, 20), id="d slides it left"),
        pytest.param(
            [(900, 0, ""), *[(0, 0, "w")] * 10, (-900, 0, "")],
            (-20, 0, 20),
            id="w follows the turn",
        ),
        pytest.param([(0, -5000, ""), (0, 900, "")], (0, 0, 20), id="pitch stops straight up"),
        pytest.param([(3600, 0, "")] * 3, (0, 0, 20), id="yaw runs on past whole turns"),
    ],
)
def test_the_fly_camera(gl, frames, expected):
    assert distance(square_after(gl, frames), expected) <= 1
