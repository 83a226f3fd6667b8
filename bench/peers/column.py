"""The course formulation of the U-k model, in vectorised numpy with LAPACK's banded solver."""

import json

import numpy as np
from scipy.linalg import solve_banded
from timing import best_time

KAPPA, CK, C_EPSILON = 0.41, 0.4, 0.71


def top_velocity(cells, height=100.0, tau=-0.005, max_length=10.0, relaxation=0.1, tolerance=0.01):
    dz = height / cells
    near_wall = KAPPA * dz * np.arange(1, cells)
    length = near_wall / (1 + near_wall / max_length)
    first, second = 0.5 / dz, 1 / dz**2
    size = 2 * (cells + 1)
    x = np.tile([1.0, 0.1], cells + 1)
    U, k = x[0::2], x[1::2]
    residual = np.empty(size)

    # Entry (row, column) lies at band[3 + row - column, column]; U and k alternate.
    band = np.zeros((7, size))
    band[3, [0, 1, -2, -1]] = 1
    band[5, [-4, -3]] = -1

    def put(equation, unknown, below, here, above):
        row = 3 + equation - unknown
        band[row + 2, unknown : size - 4 : 2] = below
        band[row, 2 + unknown : size - 2 : 2] = here
        band[row - 2, 4 + unknown :: 2] = above

    while True:
        inner = k[1:-1]
        dU, dk = (U[2:] - U[:-2]) * first, (k[2:] - k[:-2]) * first
        d2U, d2k = (U[2:] - 2 * U[1:-1] + U[:-2]) * second, (k[2:] - 2 * inner + k[:-2]) * second
        root = np.sqrt(inner)
        nu, power = CK * length * root, 0.5 / inner
        by_k = power * nu
        dnu, even = by_k * dk, nu * second
        production, dissipation = nu * dU * dU, C_EPSILON * inner * root / length

        residual[:2], residual[-2:] = x[:2], x[-2:] - x[-4:-2]
        residual[2:-2:2] = dnu * dU + nu * d2U - tau
        residual[3:-2:2] = dnu * dk + nu * d2k + production - dissipation
        odd, cross, shear = dnu * first, by_k * dU * first, 2 * nu * dU * first
        put(0, 0, even - odd, -2 * even, even + odd)
        put(0, 1, -cross, power * (nu * d2U - dnu * dU), cross)
        put(1, 0, -shear, 0, shear)
        diagonal = power * (nu * d2k - dnu * dk + production - 3 * dissipation) - 2 * even
        put(1, 1, even - 2 * odd, diagonal, even + 2 * odd)

        step = solve_banded((3, 3), band, residual, overwrite_b=True, check_finite=False)
        if np.abs(step[2:] / x[2:]).max() < tolerance:
            return U[-1]
        x -= relaxation * step


print(json.dumps({"time": best_time(lambda: top_velocity(1000), 100), "topVelocity": top_velocity(1000)}))
