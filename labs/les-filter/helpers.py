def smooth(values, filter):
    """A line, filtered; or a plane with a `rowLength`, filtered both ways. The box is your `boxFilter`."""

    def smooth_line(line):
        if filter["kind"] == "box":
            return boxFilter(line, filter["width"])
        kappa_delta = 2 * np.pi * (np.arange(len(line) // 2 + 1) * filter["width"] / len(line))
        gain = np.exp(-(kappa_delta**2) / 24) if filter["kind"] == "gaussian" else kappa_delta <= np.pi
        return np.fft.irfft(gain * np.fft.rfft(line), len(line))

    if not filter.get("rowLength"):
        return np.asarray(smooth_line(values))
    rows = np.apply_along_axis(smooth_line, 1, np.reshape(values, (-1, filter["rowLength"])))
    return np.apply_along_axis(smooth_line, 0, rows).ravel()


def contract(A, B):
    """Aᵢⱼ Bᵢⱼ at each point, summed over i and j."""
    return np.einsum("ijp,ijp->p", A, B)
