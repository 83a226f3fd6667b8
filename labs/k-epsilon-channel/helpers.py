def rates(k, epsilon, production, constants):
    """The rates of change of `k` and `epsilon` in the standard model, without diffusion."""
    gain, loss = constants["cEps1"] * production, constants["cEps2"] * epsilon
    return Record(k=production - epsilon, epsilon=epsilon / k * (gain - loss))
