# include common/column/newton.py


def solveStep(layer, old, dt, newton):
    """One implicit step, with your `storage`. Returns the new `state`, and whether it `converged`."""

    def terms(state):
        steady, _ = _flow_terms(layer, state)
        for name, phi in state.items():
            term = storage(phi.real.copy(), old[name], dt)
            # The solver reads derivatives from the imaginary part.
            steady[name] = steady[name] + (term["value"] + (phi - phi.real) * term["byCurrent"])[1:-1]
        return steady

    return _solve_column(layer, old, terms, {"U": 0, "k": 0}, newton, take_last_step=True)
