"""Drawing for tests/peers, in the 200x200 context that the `gl` fixture makes."""

import numpy as np


def draw(gl, faces):
    """The RGB pixels of a fresh picture. `faces` gives the vertices of a triangle by its colour."""
    gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT)
    gl.glBegin(gl.GL_TRIANGLES)
    for colour, vertices in faces.items():
        gl.glColor3f(*colour)
        for vertex in vertices:
            gl.glVertex3f(*vertex)
    gl.glEnd()
    pixels = gl.glReadPixels(0, 0, 200, 200, gl.GL_RGB, gl.GL_UNSIGNED_BYTE)
    return np.frombuffer(pixels, "uint8").reshape(200, 200, 3)
