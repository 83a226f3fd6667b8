"""Reads every profile of a means.h5, as afidtools' read_mean does."""
import json
import sys

import h5py
import numpy as np
from timing import best_time


def read():
    with h5py.File(sys.argv[1], "r") as file:
        return {name: np.array([group[sample][()] for sample in group]) for name, group in file.items()}


print(json.dumps({"time": best_time(read), "sum": sum(float(profiles.sum()) for profiles in read().values())}))
