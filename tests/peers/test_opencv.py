"""What cv2.solvePnP returns goes in as it is."""

import cv2
import numpy as np

import rotaxes as rx
from support.helpers import distance, random_triples

LENS = np.array([[800.0, 0, 320], [0, 800, 240], [0, 0, 1]])
POINTS = np.array(random_triples(12, 1))


def test_the_pose_from_solvepnp_is_the_one_that_made_the_picture():
    for angles in random_triples(20):
        truth, position = rx.angles_to_axes(angles), (0.5, -0.25, 6)
        seen = np.array([truth @ point + position for point in POINTS]) @ LENS.T
        found, rvec, tvec = cv2.solvePnP(POINTS, seen[:, :2] / seen[:, 2:], LENS, None)
        axes, matrix = rx.rotvec_to_axes(rvec), cv2.Rodrigues(rvec)[0]
        assert found
        assert distance(axes.rows, matrix.tolist()) < 2e-15
        assert distance(rx.matrix_to_axes(np.hstack([matrix, tvec])), axes) < 2e-15
        packed = rx.axes_to_modelview(axes, tvec)
        assert distance(packed, rx.axes_to_modelview(truth, position)) < 1e-5
