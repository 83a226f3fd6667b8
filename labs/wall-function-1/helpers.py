# include common/column/model.py


def logLaw(z, frictionVelocity):
    """The log law: Λ = U/u* at height z, for a friction velocity u* in m/s."""
    return np.log(z * frictionVelocity / 1.5e-5) / 0.41 + 5.2
