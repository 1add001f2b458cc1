"""The README's fly camera, judged by the pixels that OpenGL draws of a square at the origin."""

import math

import numpy as np
import pytest
from OpenGL import GLU

import rotaxes as rx
from support import readme
from support.helpers import distance

FOCUS = 100  # pixels, for a 90-degree view that is 200 wide
SHIFT = FOCUS * math.tan(math.radians(20))


def square_after(gl, frames):
    """(right, up, width) in pixels from the middle, of a square that is 1 wide."""
    gl.glMatrixMode(gl.GL_PROJECTION)
    gl.glLoadIdentity()
    GLU.gluPerspective(90, 1, 0.1, 100)
    gl.glMatrixMode(gl.GL_MODELVIEW)
    exec(readme.recipe("A fly camera"), {"rx": rx, "GL": gl, "frames": frames})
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
