"""Block statistics and integral scales of one day, with numpy and scipy. Prints times in ms, and results."""
import json
import sys

import numpy as np
from scipy import fft
from timing import best_time

path, blocks, rate, lags = sys.argv[1], int(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4])
# The peer is spared the search for block borders: its day has no gaps, and is already in shape.
signals = np.ascontiguousarray(np.fromfile(path).reshape(4, blocks, -1).transpose(1, 0, 2))
n = signals.shape[2]
time = (np.arange(n) - (n - 1) / 2) / rate


def detrended():
    means = signals.mean(axis=2)
    rest = signals - means[..., None]
    rest -= (rest @ time / (time @ time))[..., None] * time
    return means, rest


def statistics():
    means, rest = detrended()
    covariance = rest @ rest.transpose(0, 2, 1) / (n - 1)
    U, V = signals[:, 0], signals[:, 1]
    return {
        "speed": np.hypot(means[:, 0], means[:, 1]),
        "scalarSpeed": np.sqrt(U * U + V * V).mean(axis=1),
        "k": np.einsum("bii->b", covariance[:, :3, :3]) / 2,
        "uStar": np.hypot(covariance[:, 0, 2], covariance[:, 1, 2]) ** 0.5,
    }


def scales():
    means, rest = detrended()
    half = n // 2
    length = fft.next_fast_len(half + lags, real=True)
    cross = fft.rfft(rest[..., :half], length).conj()
    cross *= fft.rfft(rest[..., : half + lags], length)
    sums = fft.irfft(cross, length)[..., :lags]
    variance = np.einsum("bcn,bcn->bc", rest, rest) / (n - 1)
    tau = sums.sum(axis=2) / (half * variance * rate)
    return {"tauU": tau[:, 0], "lengthU": np.abs(tau * means)[:, 0]}


answers = {name: list(values) for name, values in {**statistics(), **scales()}.items()}
times = {"statistics": best_time(statistics, 15), "scales": best_time(scales, 15)}
print(json.dumps({"times": times, "answers": answers}))
