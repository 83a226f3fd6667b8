def eddyViscosity(length, k, cK=0.4):
    """The eddy viscosity νT = Ck ℓ √k, in m²/s."""
    return cK * length * np.sqrt(k)
