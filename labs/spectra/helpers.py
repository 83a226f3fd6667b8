# include common/field/fluctuation.py


def fastTransform(signal):
    """The parts `re` and `im` of the same F(n) as `directTransform` gives, in N log N steps."""
    modes = np.fft.fft(signal) / len(signal)
    return Record(re=modes.real, im=modes.imag)
