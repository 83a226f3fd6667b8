def fluctuation(readings):
    """The readings less their mean."""
    return readings - np.mean(readings)
