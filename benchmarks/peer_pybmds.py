"""Time pybmds's log-probit fit, with its limits at 10% extra risk, on a study read from stdin."""

import json
import sys
import time

import pybmds
from pybmds.models.dichotomous import LogProbit

dataset, times = pybmds.DichotomousDataset(**json.load(sys.stdin)), []
for _ in range(20):
    model = LogProbit(dataset, settings={"bmr": 0.1, "alpha": 0.05})
    start = time.perf_counter()
    found = model.execute()
    times.append(time.perf_counter() - start)
print(json.dumps({"seconds": min(times), "bmd_bmdl": [found.bmd, found.bmdl]}))
