def at(i, j, n):
    """The index of cell (i, j), where i and j may lie outside the box. They may be arrays."""
    return j % n * n + i % n


def rateOfChange(velocity, scheme):
    """Your `acceleration`, with upwind fluxes if the scheme asks for them."""
    n = scheme["n"]
    central = acceleration(Record(velocity), n, scheme["viscosity"])
    u, v = (np.reshape(velocity[name], (n, n)) for name in "uv")
    rate = Record({name: np.array(central[name], float) for name in "uv"})
    # Axis 1 runs along x and axis 0 along y. Each flux crosses the face behind its cell.
    for name, field, along in [("u", u, 1), ("v", v, 0)] if scheme["upwind"] else []:
        for carrier, axis in [(u, 1), (v, 0)]:
            speed = (np.roll(carrier, 1, along) + carrier) / 2
            flux = abs(speed) * (np.roll(field, 1, axis) - field) * n / (4 * np.pi)
            rate[name] += (flux - np.roll(flux, -1, axis)).ravel()
    return rate


def constrain(velocity, scheme):
    """Your `project`, unless the scheme leaves it out."""
    return Record(project(Record(velocity), scheme["n"]) if scheme["projection"] else velocity)
