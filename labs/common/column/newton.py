# include common/column/model.py


def _flow_terms(layer, state):
    """The steady equations of the original scheme at every node, and a function that gives d/dz(νT φ′) of any field."""
    dz, cK, cEps = layer["mesh"]["spacing"], layer.get("cK", 0.4), layer.get("cEps", 0.71)
    inner = slice(1, -1)
    k, length = state["k"][inner], layer["length"][inner]
    slope = lambda phi: (phi[2:] - phi[:-2]) / (2 * dz[inner])
    nuT = eddyViscosity(length, k, cK)
    diffusion = lambda phi: nuT * (slope(state["k"]) * slope(phi) / (2 * k) + np.diff(phi, 2) / dz[inner] ** 2)
    source = nuT * slope(state["U"]) ** 2 - cEps * k**1.5 / length
    terms = {"U": diffusion(state["U"]) - layer["pressureGradient"], "k": diffusion(state["k"]) + source}
    return terms, Record(nuT=nuT, slope=slope, diffusion=diffusion)


def _solve_column(layer, guess, terms, walls, settings, take_last_step):
    """Newton's method for fields that are held at `walls` and have no gradient at the top. `terms` gives the inner rows."""
    if layer["mesh"]["conservative"]:
        raise ValueError("In Python this solver has the original scheme only, not the conservative formulation.")
    names = list(walls)
    x = np.array([np.broadcast_to(guess[name], layer["mesh"]["cells"] + 1) for name in names], float)

    def residual(fields):
        inner = terms(dict(zip(names, fields)))
        return np.concatenate([[phi[0] - walls[name], *inner[name], phi[-1] - phi[-2]] for name, phi in zip(names, fields)])

    converged, iterations = False, 0
    while not converged and iterations < settings["maxIterations"]:
        # A small imaginary step gives each column of the Jacobian to the last digit.
        jacobian = np.transpose([residual(x + 1e-30j * step.reshape(x.shape)).imag / 1e-30 for step in np.eye(x.size)])
        try:
            correction = np.linalg.solve(jacobian, residual(x)).reshape(x.shape)
        except np.linalg.LinAlgError:
            break
        if not np.isfinite(correction).all():
            break
        iterations += 1
        correction[:, 0] = x[:, 0] - list(walls.values())
        change, size = abs(correction[:, 1:]), abs(x[:, 1:])
        converged = bool(np.divide(change, size, out=np.sign(change), where=size > 0).max() < settings["tolerance"])
        if converged and not take_last_step:
            break
        stepped = x - (1 if converged else settings["relaxation"]) * correction
        if (stepped[names.index("k")] < 0).any():
            converged = False
            break
        x = stepped
    return Record(state=Record(zip(names, x)), converged=converged, iterations=iterations)
