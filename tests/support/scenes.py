"""Other tools' scenes, and a reader who follows the manual's steps on them.

Each scene is built from the picture back. So the right answer is known without any recipe.
"""

import itertools
import math
import random
from typing import NamedTuple

import rotaxes
from rotaxes import Axes
from support import manual
from support.helpers import IDENTITY, NEGATE_Z, random_triples, rows_of

ROW_ORDERS = list(itertools.permutations(range(3)))
SIGNS = list(itertools.product((1, -1), repeat=3))
MIRROR = manual.run("a mirror")["world_change"]


class Scene(NamedTuple):
    """Another tool's camera, and a point that suits the lines that find its axes."""

    screen: Axes  # the picture's right, its top and the line of sight, in the camera's coordinates
    is_left_handed: bool  # their world
    block: Axes  # the 3x3 part of their view
    eye: tuple
    seen: tuple  # where OpenGL's eye coordinates must have the point

    @property
    def t(self):
        return -(self.block @ self.eye)

    @property
    def rows(self):
        return rows_of(self.block, self.t)

    @property
    def pose(self):
        return self.block.inverse(), self.eye

    def point_at(self, right, up, depth):
        """The point of their world that lies so from the camera."""
        return self.block.inverse() @ self.screen @ (right, up, depth) + self.eye

    @property
    def point(self):
        right, up, z = self.seen
        return self.point_at(right, up, -z)


def scenes():
    """All 48 ways to lay out a camera's axes, each in a right-handed and a left-handed world."""
    rng = random.Random(7)
    layouts = itertools.product(ROW_ORDERS, SIGNS, (False, True))
    poses = zip(random_triples(96), random_triples(96, 5, seed=3))
    for (order, signs, is_left_handed), (angles, eye) in zip(layouts, poses, strict=True):
        screen = Axes(*(IDENTITY[i] * sign for i, sign in zip(order, signs)))
        # Right, top and sight are a left-handed trio, so a right-handed world is their mirror.
        block = screen @ rotaxes.angles_to_axes(angles) @ (IDENTITY if is_left_handed else NEGATE_Z)
        up, right, depth = sorted(rng.uniform(0.1, 9) for _ in range(3))
        yield Scene(screen, is_left_handed, block, eye, (right, up, -depth))


def is_mirror(axes):
    return axes.left.cross(axes.up).dot(axes.forward) < 0


SCENES = list(scenes())
POSES = [scene for scene in SCENES if not is_mirror(scene.block)]  # a pose holds a rotation
# Each gives the 3x3 part and the translation of a wrong view.
MISREADS = {
    "a pose taken for a view": lambda scene: scene.pose,
    "a transposed rotation": lambda scene: (scene.block.inverse(), scene.t),
    "an eye taken for t": lambda scene: (scene.block, scene.eye),
}


# The manual's steps


def drawn(rows, order, signs, world_change):
    """The view that the manual's steps give for these choices."""
    pose = manual.camera_of([rows[i] for i in order], signs)
    return manual.redrawn(*pose, world_change)["view"]


def signs_that_pass(rows):
    """The four choices of signs that do not leave a mirror, for view_to_camera to refuse."""
    is_mirrored = is_mirror(Axes(*(row[:3] for row in rows)))
    return [signs for signs in SIGNS if (math.prod(signs) < 0) == is_mirrored]


def negated(signs, sentence):
    """The signs, after negating each one whose place the sentence names."""
    places = "first", "second", "third"
    return tuple(-sign if place in sentence else sign for place, sign in zip(places, signs))


SIGN_RULES = manual.paragraphs("sign rules")[0].split("\n- ")
MIRROR_TABLE = {row[0].partition(",")[0]: row for row in manual.table("mirror table")}


def by_the_rules(scene, is_reflected=False):
    """The order, the signs and the world_change that the manual's rules choose."""
    order = tuple([abs(n) for n in axis].index(1) for axis in scene.screen)
    grows_right, grows_up, grows_ahead = map(sum, scene.screen)
    holds = {
        "to the left": grows_right < 0,
        "down": grows_up < 0,
        "positive depth": grows_ahead > 0,
        "left-handed": scene.is_left_handed,
        "reflection": is_reflected,
    }
    signs = 1, 1, 1
    for words in filter(holds.get, holds):
        (rule,) = [rule for rule in SIGN_RULES if words in rule]
        signs = negated(signs, rule)
    _, ordinary, reflected = MIRROR_TABLE["left-handed" if scene.is_left_handed else "right-handed"]
    changes = {"no mirror": IDENTITY, "a mirror": MIRROR}
    return order, signs, changes[reflected if is_reflected else ordinary]


# The manual's steps for a tool with no docs


def found_from_a_pose(pose, point):
    """The view and the world_change, for their rotation and position and a point of their world."""
    rotation, position = pose
    given = {"their_rotation": rotation, "their_position": position, "their_point": point}
    names = manual.run("find the axes", **given)
    world_change = MIRROR if names["needs_mirror"] else IDENTITY
    return manual.run("their camera", **names, world_change=world_change)["view"], world_change


def found_from_a_view(rows, point):
    """The same for a view. The signs start at (1, 1, 1), and a mirror negates the first."""
    signs = (1, 1, 1) if (1, 1, 1) in signs_that_pass(rows) else (-1, 1, 1)
    return found_from_a_pose(manual.camera_of(rows, signs), point)
