"""What each of the solvers' routes saves: a job's time with the route switched off, over its time with it."""

import time
from collections.abc import Callable
from contextlib import ExitStack
from typing import NamedTuple
from unittest import mock

import numpy as np

import synthnb as sn

PROP99 = sn.datasets.prop99()
MIDDLING = sn.simulate.factor(donors=120, pre=100, post=20)
TALL = sn.simulate.factor(donors=120, pre=300, post=60)
LARGE = sn.simulate.factor(donors=1000, pre=100, post=20)


class Route(NamedTuple):
    name: str
    functions: str  # in synthnb.solvers; when they give no answer, the next route takes over
    method: sn.Method | sn.PooledSC
    panel: sn.Panel | sn.StaggeredPanel
    instead: Callable[..., object] = lambda *arguments: None


def _unsolved(batch: object, l1: np.ndarray, l2: np.ndarray) -> np.ndarray:
    return np.full(l1.shape, np.nan)


ROUTES = [
    Route(
        "penalty: the formula",
        "_penalty.route_name _penalty.suits_pivoting",
        sn.Penalized(mix=0, constraint="free"),
        MIDDLING,
    ),
    Route("penalty: pivoting", "_penalty.suits_pivoting", sn.method("ENET"), TALL),
    Route("penalty: side by side", "_penalty_pivot.SideBySide.solve", sn.method("ENET"), TALL, instead=_unsolved),
    Route("penalty: the batch", "_penalty_batch.Batch.solve", sn.NSC(), PROP99, instead=_unsolved),
    Route("penalty: the bounded program", "_penalty.route_name _penalty.suits_pivoting", sn.method("RIDGE"), PROP99),
    Route("penalty: the projection", "_penalty.route_name", sn.method("LASSO"), PROP99),
    Route("penalty: the capped program", "_penalty.route_name", sn.method("L1LINF"), PROP99),
    Route("penalty: Newton's method", "_penalty.by_newton", sn.method("ENET", lam=20, mix=0.5), LARGE),
    Route("balance: Newton's method", "_balance.by_newton", sn.Relaxed("entropy"), PROP99),
    Route("smallest eta: DAQP", "_balance.by_daqp", sn.Relaxed(), PROP99),
    Route("simplex: NNLS", "_simplex.by_nnls _simplex._by_scaled_nnls", sn.ISCM(), PROP99),
    Route("ties: DAQP", "_ties.by_daqp", sn.ISCM(), sn.datasets.prop99(start=1973)),
    Route("matching: the dual", "_matching.spread_weights", sn.SparseSC(lags=[1, 50, 100], lam=1, starts=9), LARGE),
    Route("pooled: Newton's method", "_pooled.by_newton", sn.PooledSC(), sn.datasets.castle()),
]


def seconds(route: Route) -> float:
    "The best of three fits."
    times = []
    for _ in range(3):
        start = time.perf_counter()
        route.method.fit(route.panel)
        times.append(time.perf_counter() - start)
    return min(times)


if __name__ == "__main__":
    for route in ROUTES:
        with_it = seconds(route)
        with ExitStack() as patches:
            for function in route.functions.split():
                patches.enter_context(mock.patch(f"synthnb.solvers.{function}", new=route.instead))
            without_it = seconds(route)
        print(f"{route.name:30}{route.method.name:15}{len(route.panel.donors):5} donors{without_it / with_it:7.1f}x")
