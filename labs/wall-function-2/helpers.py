# include wall-function-1/helpers.py


def momentumRow(stress, U, dz, pressureGradient):
    """The momentum row of node 1 in the first wall function: `below`, `here`, `above` and `right`."""
    effectiveViscosity = stress / ((U[2] - U[0]) / (2 * dz))
    return Record(below=1, here=-2, above=1, right=pressureGradient * dz**2 / effectiveViscosity)
