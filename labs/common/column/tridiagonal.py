def thomas(matrix, right):
    """Solves the tridiagonal system whose diagonals are the `below`, `here` and `above` of `matrix`."""
    full = np.diag(matrix["below"][1:], -1) + np.diag(matrix["here"]) + np.diag(matrix["above"][:-1], 1)
    return np.linalg.solve(full, right)
