"""Prints the time of scipy's real FFT, in ms, for each length given."""
import json
import sys

import numpy as np
import scipy.fft
from timing import best_time

CALLS = 50


def time_of(length):
    values = np.random.default_rng(1).normal(size=length)

    def work():
        for _ in range(CALLS):
            scipy.fft.rfft(values)

    return best_time(work, 40) / CALLS


print(json.dumps([time_of(int(length)) for length in sys.argv[1:]]))
