def delta(i, j):
    """Kronecker's δᵢⱼ."""
    return float(i == j)


def product(A, B):
    """The matrix product, Aᵢₖ Bₖⱼ."""
    return np.matmul(A, B)


def anisotropy(R):
    """b = R/2k − I/3."""
    return R / np.trace(R) - np.eye(3) / 3


def cross(a, b):
    """The cross product of two vectors."""
    return np.cross(a, b)
