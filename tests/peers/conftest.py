"""Real OpenGL with no display. A peer that is missing fails its tests; nothing skips."""

import os

import pytest

os.environ["PYOPENGL_PLATFORM"] = "osmesa"  # read when OpenGL is first imported


@pytest.fixture
def gl(request):
    """PyOpenGL's GL module, in a new 200x200 context whose current matrix is GL_MODELVIEW.

    With the parameter "core", the context is a core profile, which has no matrices.
    """
    from OpenGL import GL, arrays, osmesa

    core = osmesa.OSMESA_PROFILE, osmesa.OSMESA_CORE_PROFILE, osmesa.OSMESA_CONTEXT_MAJOR_VERSION, 3
    profile = core if getattr(request, "param", None) == "core" else ()
    attributes = [osmesa.OSMESA_FORMAT, osmesa.OSMESA_RGBA, osmesa.OSMESA_DEPTH_BITS, 24]
    context = osmesa.OSMesaCreateContextAttribs([*attributes, *profile, 0], None)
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
