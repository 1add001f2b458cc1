"""SciPy's Rotation, whose own error is a few times 1e-16."""

from scipy.spatial.transform import Rotation

import rotaxes as rx
from helpers import distance, every_order, grid_sample, random_triples


def theirs(angles, order="xyz"):
    in_order = [angles["xyz".index(letter)] for letter in order]
    return Rotation.from_euler(order.upper(), in_order, degrees=True)


def gap(axes, rotation):
    return distance(axes.rows, rotation.as_matrix().tolist())


@every_order
def test_angles_give_the_same_matrix(order):
    for angles in random_triples(200) + grid_sample(200):
        assert gap(rx.angles_to_axes(angles, order), theirs(angles, order)) < 2e-15
