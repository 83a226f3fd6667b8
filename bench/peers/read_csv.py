"""pandas reading the files named into four columns of doubles. They are in memory first, as ours are."""
import io
import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from timing import best_time

contents = [Path(path).read_bytes() for path in sys.argv[1:]]


def read():
    frames = [
        pd.read_csv(io.BytesIO(content), header=None, usecols=range(4), dtype=np.float64, engine="c")
        for content in contents
    ]
    return np.concatenate([frame.to_numpy() for frame in frames])


print(json.dumps({"time": best_time(read), "rows": len(read())}))
