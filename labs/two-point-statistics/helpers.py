# include common/field/fluctuation.py


def covariances(fluctuations, divisor):
    """The matrix of the sums of products of these signals, each divided by `divisor`."""
    return np.inner(fluctuations, fluctuations) / divisor
