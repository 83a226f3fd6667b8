"""Both vector potentials and all four tensors, vectorised over the Fourier modes."""
import json
import sys

import h5py
import numpy as np
import scipy.fft
from timing import best_time

with h5py.File(sys.argv[1], "r") as file:
    x, y, z = (file[axis][()] for axis in "xyz")
    velocity = [file[name][()] for name in "uvw"]  # y, z, x


def solve(source, kappa2, fixed):
    """Thomas's algorithm for every mode at once, on the real and imaginary parts alike."""
    step = np.diff(y)
    width = np.convolve(step, [0.5, 0.5])
    lower, upper = np.r_[0, 1 / step] / width, np.r_[1 / step, 0] / width
    diagonal = -lower - upper
    psi = source.copy()
    if fixed:
        upper[0] = lower[-1] = psi[0] = psi[-1] = 0
    pivots = np.empty((len(y), kappa2.size))
    pivots[0] = 1 / (diagonal[0] - kappa2)
    psi[0] *= pivots[0]
    for j in range(1, len(y)):
        pivots[j] = 1 / (diagonal[j] - kappa2 - lower[j] * upper[j - 1] * pivots[j - 1])
        psi[j] -= lower[j] * psi[j - 1]
        psi[j] *= pivots[j]
    for j in range(len(y) - 2, -1, -1):
        psi[j] -= upper[j] * pivots[j] * psi[j + 1]
    return psi


def stencils():
    """Five-point weights of the slope, and of the difference between the means over the two steps."""
    n = len(y)
    slope, means = np.zeros((n, n)), np.zeros((n + 1, n))
    for j in range(n):
        near = window(j - 2, 5)
        slope[j, near] = np.linalg.solve(np.vander(y[near] - y[j], increasing=True).T, [0, 1, 0, 0, 0])
        if j < n - 1:
            near = window(j - 1, 4)
            powers = np.vander((y[near] - y[j]) / (y[j + 1] - y[j]), increasing=True)
            means[j + 1, near] = np.linalg.solve(powers.T, 1 / np.arange(1, 5))
    return slope, np.diff(means, axis=0) / np.convolve(np.diff(y), [0.5, 0.5])[:, None]


def window(first, count):
    first = min(max(first, 0), len(y) - count)
    return slice(first, first + count)


def differentiate(weights, vector, j):
    near = window(j - 2, 5)
    return (weights[j, near] @ vector[near].view(float).reshape(5, -1)).view(complex).reshape(3, -1)


def products(fields):
    """Parseval's sums for every pair, by one matrix product."""
    flat = fields.view(float)
    return flat @ flat.swapaxes(-1, -2)


def tensors():
    kx = 2 * np.pi * scipy.fft.rfftfreq(len(x), x[1] - x[0])
    kz = 2 * np.pi * scipy.fft.fftfreq(len(z), z[1] - z[0])
    weight = np.where((kx == 0) | (2 * np.arange(len(kx)) == len(x)), 1, 2) * np.ones((len(z), 1))
    weight[0, 0] = 0
    kx, kz = (k.ravel() for k in np.meshgrid(kx, kz))
    kappa2 = kx**2 + kz**2
    kappa2[0] = 1
    ikx, ikz = 1j * kx, 1j * kz
    scale = np.sqrt(weight.ravel()) / (len(x) * len(z))

    hat = np.empty((len(y), 3, kx.size), complex)
    for c, field in enumerate(velocity):
        np.multiply(scipy.fft.rfft2(field).reshape(len(y), -1), scale, out=hat[:, c])
    slope, across = stencils()
    source = np.empty_like(hat)
    for j, (u, v, w) in enumerate(hat):
        du, _, dw = differentiate(across, hat, j)
        source[j] = ikz * v - dw, ikx * w - ikz * u, du - ikx * v

    result = {"R": products(hat)}
    for name, fixed in ("legacy", True), ("consistent", False):
        psi = np.empty_like(hat)
        psi[:, ::2] = solve(source[:, ::2], kappa2, fixed)
        psi[:, 1] = solve(source[:, 1], kappa2, not fixed)
        # One height at a time stays in the cache, which is quicker than whole arrays of gradients.
        g = np.empty((3, 3, kx.size), complex)
        M, miss = np.empty((len(y), 9, 9)), np.empty(len(y))
        for j in range(len(y)):
            np.multiply(psi[j], ikx, out=g[:, 0])
            np.multiply(psi[j], ikz, out=g[:, 2])
            g[:, 1] = differentiate(slope, psi, j)
            M[j] = products(g.reshape(9, -1))
            error = np.array([g[2, 1] - g[1, 2], g[0, 2] - g[2, 0], g[1, 0] - g[0, 1]]) - hat[j]
            miss[j] = np.vdot(error, error).real
        M = M.reshape(-1, 3, 3, 3, 3)
        result[name] = [np.einsum(rule, M) for rule in ("ykikj->yij", "yikjk->yij", "yikkj->yij")]
    return result


D = tensors()["consistent"][0]
print(json.dumps({"time": best_time(tensors, 5), "d22": list(D[:, 1, 1] / np.trace(D, axis1=1, axis2=2))}))
