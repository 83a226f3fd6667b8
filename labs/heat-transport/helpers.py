# include common/column/newton.py


def expandedDiffusion(length, k, kSlope, slope, curvature, cK=0.4):
    """d/dz(νT φ′) as `value`, and its derivatives `byK`, `byKSlope`, `bySlope` and `byCurvature`."""
    nuT = eddyViscosity(length, k, cK)
    nuTSlope = nuT * kSlope / (2 * k)
    return Record(
        value=nuTSlope * slope + nuT * curvature,
        byK=(nuT * curvature - nuTSlope * slope) / (2 * k),
        byKSlope=nuT * slope / (2 * k),
        bySlope=nuTSlope,
        byCurvature=nuT,
    )


def solveHeated(layer, guess, heatSink, settings):
    """Newton's method for U, k and T, with your `buoyancy`. Returns the `state`, `converged` and `iterations`."""

    def terms(state):
        steady, flow = _flow_terms(layer, state)
        k, slope = state["k"][1:-1], flow.slope(state["T"])
        for i, length in enumerate(layer["length"][1:-1]):
            term = buoyancy(length, k[i].real, slope[i].real)
            # The solver reads derivatives from the imaginary part.
            steady["k"][i] += term["value"] + (k[i] - k[i].real) * term["byK"] + (slope[i] - slope[i].real) * term["byTSlope"]
        return {**steady, "T": flow.diffusion(state["T"]) - heatSink}

    walls = {"U": 0, "k": 0, "T": settings["surfaceTemperature"]}
    return _solve_column(layer, guess, terms, walls, settings, take_last_step=False)
