"""Prints the time in ms of scipy's real FFT there and back over the planes of an array of the shape given."""
import sys

import numpy as np
import scipy.fft
from timing import best_time

# Freeing a large array stops malloc from handing memory back after each call, which would cost more than the FFT.
np.ones(2**21)
field = np.random.default_rng(1).normal(size=[int(n) for n in sys.argv[1:]])
print(best_time(lambda: scipy.fft.irfft2(scipy.fft.rfft2(field)), 200))
