def mean(values):
    """The arithmetic mean."""
    return np.mean(values)


def dot(a, b):
    """Σ aᵢ bᵢ."""
    return np.dot(a, b)


def extent(values):
    """The smallest and the largest finite value."""
    finite = np.asarray(values, float)[np.isfinite(values)]
    return finite.min(initial=np.inf), finite.max(initial=-np.inf)


def fitLine(x, y):
    """The `slope` and the `intercept` of the least-squares line through the points."""
    slope, intercept = np.polyfit(x, y, 1)
    return Record(slope=slope, intercept=intercept)


def derivative(x, y):
    """dy/dx at every point, from the parabola through it and its two nearest neighbours."""
    return np.gradient(y, x, edge_order=2 if len(x) > 2 else 1)


def cumulativeIntegral(x, y):
    """∫ y dx from the first point to each point, by the trapezium rule."""
    return np.append(0, np.cumsum(np.diff(x) * np.add(y[:-1], y[1:]) / 2))


def integral(x, y):
    """∫ y dx from the first point to the last, by the trapezium rule."""
    return np.sum(np.diff(x) * np.add(y[:-1], y[1:]) / 2)


def interpolate(x, y, at):
    """y at `at`, on the straight line between the two nearest points."""
    return np.interp(at, x, y)


def realFft(values):
    """The parts `re` and `im` of `np.fft.rfft`."""
    modes = np.fft.rfft(values)
    return Record(re=modes.real, im=modes.imag)


def planeFft(values, columns):
    """The parts `re` and `im` of `np.fft.fft2`, for values that lie in rows of `columns`. Both are flat."""
    modes = np.fft.fft2(np.reshape(values, (-1, columns))).ravel()
    return Record(re=modes.real, im=modes.imag)


def inversePlaneFft(re, im, columns):
    """The real part of the values whose `planeFft` is re + i im."""
    return np.fft.ifft2(np.reshape(re, (-1, columns)) + 1j * np.reshape(im, (-1, columns))).real.ravel()


def tensor(entry):
    """The 3 × 3 array of `entry(i, j)`."""
    return np.array([[entry(i, j) for j in range(3)] for i in range(3)], float)


def trace(A):
    """The sum of the diagonal."""
    return np.trace(A)
