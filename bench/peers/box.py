"""The periodic box in numpy, with scipy's FFT. Prints the time of a step in ms, and some velocities after three steps."""
import json
import sys

import numpy as np
import scipy.fft
from timing import best_time

n, viscosity, dt = int(sys.argv[1]), float(sys.argv[2]), float(sys.argv[3])
# Freeing a large array stops malloc from handing memory back after each call, which would cost more than the FFT.
np.ones(2**22 - 2**10)
waves = np.fft.fftfreq(n, 1 / n)
kz, ky, kx = np.meshgrid(waves, waves, waves[: n // 2 + 1], indexing="ij")
# Only the modes that de-aliasing leaves are stored and stepped.
size = np.sqrt(kx**2 + ky**2 + kz**2)
kept = np.flatnonzero((size > 0) & (size < (n - 1) // 3 + 0.5))
k = np.array([part.ravel()[kept] for part in (kx, ky, kz)])
k2 = (k**2).sum(axis=0)
spectrum = np.zeros(size.shape, complex)


def to_grid(modes):
    spectrum.ravel()[kept] = modes
    return scipy.fft.irfftn(spectrum, (n, n, n), norm="forward")


def to_modes(values):
    return scipy.fft.rfftn(values, norm="forward").ravel()[kept]


def rate(modes):
    u, v, w = map(to_grid, modes)
    ww = w * w
    f11, f22, f12, f13, f23 = map(to_modes, (u * u - ww, v * v - ww, u * v, u * w, v * w))
    x, y, z = k
    advection = -1j * np.array([x * f11 + y * f12 + z * f13, x * f12 + y * f22 + z * f23, x * f13 + y * f23])
    return advection - k * ((k * advection).sum(axis=0) / k2)


def step(u):
    half = np.exp(-viscosity * k2 * dt / 2)
    a = rate(u)
    b = rate(half * (u + dt / 2 * a))
    c = rate(half * u + dt / 2 * b)
    d = rate(half * (half * u + dt * c))
    return half * (half * (u + dt / 6 * a) + dt / 3 * (b + c)) + dt / 6 * d


z, y, x = np.meshgrid(*[2 * np.pi * np.arange(n) / n] * 3, indexing="ij")
m = n // 4
start = np.sin(m * y + z) + np.cos(2 * z), np.sin(m * z + x) + np.cos(3 * x), np.sin(m * x + y) + np.cos(y)
velocity = np.array([to_modes(part) for part in start])
time = best_time(lambda: step(velocity), 10)
print(json.dumps({"time": time, "u": to_grid(step(step(step(velocity)))[0]).ravel()[::997].tolist()}))
