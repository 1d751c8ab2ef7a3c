"""Each peer's side of a job, from data in memory to an answer. These run in the peers' environment."""

from typing import Any

import numpy as np
import pandas as pd
from inputs import COVARIATES, LAGS, LARGE, MLSYNTH, PAGLAYAN, PROP99, SMOKING, WINDOWS

Answer = dict[str, float]


def placebos() -> Answer:
    from panelkit import SyntheticControl

    result = SyntheticControl(inference="placebo").fit(np.ascontiguousarray(LARGE.T), treated=[0], treat_time=100)
    return {"att": result.att, "p": result.p_value}


def sdid_placebos() -> Answer:
    from panelkit import SyntheticDiD

    result = SyntheticDiD(inference="placebo").fit(np.ascontiguousarray(SMOKING.T), treated=[0], treat_time=19)
    return {"att": result.att, "placebos' sd": result.se}


def sdid() -> Answer:
    from diff_diff import SyntheticDiD

    df = PROP99.assign(ever=(PROP99.state == "California").astype(int))
    result = SyntheticDiD(variance_method="placebo", n_bootstrap=200, seed=0).fit(
        df, outcome="cigsale", treatment="ever", unit="state", time="year", post_periods=list(range(1989, 2001))
    )
    return {"att": result.att, "se": result.se}


def pooled() -> Answer:
    'Its method="separate" makes each unit a group, and nu pools them. Our default is 11 leads.'
    from statspai import staggered_synth

    columns = dict(outcome="lnppexpend", unit="state", time="year", treatment="treated")
    options = dict(method="separate", n_leads=11, nu="auto", fixedeff=True, se_method="jackknife")
    result = staggered_synth(pd.read_csv(PAGLAYAN), **columns, **options)
    return {"att": result.estimate, "se": result.se}


def conformal(points: int | None = None) -> Answer:
    from causalis.data_contracts import PanelDataSCM
    from causalis.scenarios.synthetic_control import ASCM

    df = PROP99[["state", "cigsale", "treated"]].assign(year=pd.PeriodIndex(PROP99.year.astype(str), freq="Y"))
    data = PanelDataSCM(df=df, y="cigsale", unit_col="state", time_col="year", treated_time="treated")
    grid = dict(conformal_grid_size=points, conformal_grid_min=-60, conformal_grid_max=20) if points else {}
    result = ASCM(lambda_aug=1.0, compute_pointwise_conformal=True, **grid).fit(data).estimate()
    return {"att": np.mean(result.effect_by_time), "mean p": np.mean(result.p_value_by_time)}


def ascm(same_grid: bool = False) -> Answer:
    import polars as pl
    from augsynth_py import AugSynth

    table = pl.DataFrame({name: PROP99[name].tolist() for name in ("state", "year", "cigsale")})
    grid = None
    if same_grid:
        X = PROP99.query("year < 1989 and state != 'California'").pivot(index="year", columns="state", values="cigsale")
        grid = np.linalg.norm(X.sub(X.mean(axis=1), axis=0), 2) ** 2 * np.geomspace(1, 1e-8, 21)
    fit = AugSynth(fixedeff=False, lambda_grid=grid).fit(
        table, unit="state", time="year", outcome="cigsale", treated="California", treatment_time=1989
    )
    return {"att": fit.att_, "lam": fit.lambda_}


def rescm(name: str, **settings: Any) -> Answer:
    from mlsynth import RESCM

    return {"att": RESCM(MLSYNTH | {"methods": [name]} | settings).fit().att}


def nsc() -> Answer:
    from mlsynth import NSC

    result = NSC(MLSYNTH).fit()
    return {"att": result.att, "a": result.design.a_star, "b": result.design.b_star}


def iscm() -> Answer:
    from mlsynth import ISCM

    return {"att": ISCM(MLSYNTH).fit().att}


def sparse() -> Answer:
    from mlsynth import SparseSC

    result = SparseSC(MLSYNTH | {"covariates": COVARIATES, "outcome_lag_periods": LAGS}).fit()
    lam = result.design.opt_lambda
    loss = np.mean(result.gap[:14] ** 2) + lam * np.sum(result.design.v)
    return {
        "att": result.att,
        "lam": lam,
        "loss": loss,
        "lower": result.inference_detail.ci_lower,
        "upper": result.inference_detail.ci_upper,
    }


def adh() -> Answer:
    from pysyncon import Dataprep, Synth

    special = [(name, range(first, last + 1), "mean") for name, (first, last) in WINDOWS.items() if name != "retprice"]
    data = Dataprep(
        foo=PROP99,
        predictors=["retprice"],
        predictors_op="mean",
        time_predictors_prior=range(1980, 1989),
        special_predictors=special + [("cigsale", [lag], "mean") for lag in LAGS],
        dependent="cigsale",
        unit_variable="state",
        time_variable="year",
        treatment_identifier="California",
        controls_identifier=sorted(set(PROP99.state) - {"California"}),
        time_optimize_ssr=range(1970, 1989),
    )
    synth = Synth()
    synth.fit(dataprep=data)
    return {"att": synth.att(time_period=range(1989, 2001))["att"], "loss": synth.mspe()}
