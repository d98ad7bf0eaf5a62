import math

import pytest

from ied.gateway.points import LOST, Point, Sample, Table


def table(kind="single", remembered=None, **more):
    point = Point("BAY", "v", kind, "q", "t", **more)
    return Table([point], {point.name: remembered} if remembered else {})


def update(table, **values):
    return [sample for _, sample in table.update("BAY", values, 50, 99)]


def test_a_neighbour_that_shares_the_time_is_no_event():
    points = table()
    assert update(points, v=True, q=0, t=1) == [(1, 0, 1)]
    assert update(points, v=True, q=0, t=2) == []


def test_a_transient_object_may_rise_twice():
    points = table(transient=True)
    assert [update(points, v=True, q=0, t=t) for t in (1, 1, 2)] == [[(1, 0, 1)], [], [(1, 0, 2)]]


def test_a_return_to_the_remembered_state_does_not_repeat_its_time():
    points = table(remembered=Sample(1, 0, 1))
    assert update(points, v=True, q=0, t=1) == [(1, 0, 99)]
    assert [sample for _, sample in points.lose("BAY", {"v", "q"}, 60)] == [(1, LOST, 60)]
    assert update(points, q=0) == []
    assert update(points, v=False) == [(0, 0, 50)]  # a buffered report may hold the value alone


def test_a_value_is_invalid_without_its_quality():
    points = table()
    assert update(points, v=True) == [(1, 2, 50)]
    assert update(points, q=0) == [(1, 0, 50)]
    assert [sample for _, sample in points.lose("BAY", {"q"}, 60)] == [(1, 2, 60)]


@pytest.mark.parametrize(
    ("kind", "odd"),
    [
        ("measured", {"v": math.nan}),
        ("measured", {"v": -math.inf}),
        ("measured", {"v": "text"}),
        ("double", {"v": 4}),
        ("single", {"v": 2}),
        ("single", {"q": b"?"}),
        ("single", {"t": 1 << 70}),
    ],
)
def test_an_impossible_value_is_invalid(kind, odd):
    (sample,) = update(table(kind), **{"v": 1, "q": 0, "t": 1} | odd)
    assert sample.quality & 3 == 2 and math.isfinite(sample.value) and sample.time < 100
