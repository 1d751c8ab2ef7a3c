"""The data and settings that both sides of every benchmark share."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

COVARIATES = ["retprice", "lnincome", "age15to24", "beer"]
LAGS = [1975, 1980, 1988]
WINDOWS = dict.fromkeys(COVARIATES[:3], (1980, 1988)) | {"beer": (1984, 1988)}

PROP99 = pd.read_csv(Path(__file__).parents[1] / "synthnb/data/files/prop99.csv")
PROP99["treated"] = ((PROP99.state == "California") & (PROP99.year >= 1989)).astype(int)
MLSYNTH: dict[str, Any] = dict(
    df=PROP99, outcome="cigsale", treat="treated", unitid="state", time="year", display_graphs=False
)

# 120 periods by 401 units from three factors. The first unit gains 2 from period 100.
_rng = np.random.default_rng(0)
LARGE = _rng.normal(size=(120, 3)) @ _rng.normal(size=(3, 401)) + _rng.normal(size=(120, 401))
LARGE[100:, 0] += 2
