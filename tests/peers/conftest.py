"""Real OpenGL with no display. A peer that is missing fails its tests; nothing skips."""

import os

import pytest

os.environ["PYOPENGL_PLATFORM"] = "osmesa"  # read when OpenGL is first imported


@pytest.fixture
def gl():
    """PyOpenGL's GL module, in a new 200x200 context whose current matrix is GL_MODELVIEW."""
    from OpenGL import GL, arrays, osmesa

    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    pixels = arrays.GLubyteArray.zeros((200, 200, 4))
    assert osmesa.OSMesaMakeCurrent(context, pixels, GL.GL_UNSIGNED_BYTE, 200, 200)
    yield GL
    osmesa.OSMesaDestroyContext(context)


@pytest.fixture
def context():
    """A new ModernGL context."""
    import moderngl

    context = moderngl.create_standalone_context(backend="egl")
    yield context
    context.release()


@pytest.fixture
def program(context):
    """A ModernGL program that multiplies `vertex` by the mat4 uniform `modelview`."""
    shader = """#version 330
        uniform mat4 modelview;
        in vec3 vertex;
        out vec3 moved;
        void main() { moved = (modelview * vec4(vertex, 1.0)).xyz; }
    """
    return context.program(vertex_shader=shader, varyings=["moved"])
