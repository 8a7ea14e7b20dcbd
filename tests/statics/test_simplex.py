import numpy as np
import pytest
from scipy.optimize import linprog

from grader.statics.simplex import maximise


@pytest.mark.parametrize("is_degenerate", [False, True])
def test_the_simplex_method_agrees_with_scipy(is_degenerate):
    random = np.random.default_rng(0)
    endless = 0
    for _ in range(120):
        size, count = random.integers(1, 7), random.integers(1, 16)
        rows, objective = random.normal(size=(count, size)), random.normal(size=size)
        slack = random.uniform(0, 2, count)
        if is_degenerate:
            rows, objective, slack = rows.round(), objective.round(), slack.round()
        bounds = rows @ random.integers(-2, 3, size) + slack
        theirs = linprog(-objective, rows, bounds, bounds=(None, None))
        ours = maximise(objective, rows, bounds)
        if theirs.status != 0:
            endless += 1
            assert ours is None
            continue
        assert objective @ ours.point == pytest.approx(-theirs.fun, abs=1e-7)
        assert (rows @ ours.point <= bounds + 1e-7).all()
        np.testing.assert_allclose(rows.T @ ours.prices, objective, atol=1e-7)
    assert 0 < endless < 100
