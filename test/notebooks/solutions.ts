// Tasks as a numpy user would write them. Between them they call every helper that a lab supplies, so each
// helper is held to the TypeScript's results on the lab's own cases.

export const SOLUTIONS = {
  'reynolds-stress': {
    fluctuation: 'return readings - readings.mean()',
    covariance: 'return np.mean(a * b)',
    kineticEnergy: 'return np.trace(stress) / 2',
  },
  'one-point-statistics': {
    detrend:
      'rest[:] = signal - np.polyval(np.polyfit(time - time[0], signal, 1), time - time[0])\nreturn rest',
    covariances: 'return [[dot(a, b) / divisor for b in fluctuations] for a in fluctuations]',
    normalise: `low, high = extent(meanT)
return values / (high - low) ** letters.count("t") / speed ** (len(letters) - letters.count("t"))`,
  },
  'two-point-statistics': {
    structureFunctions:
      'return covariances([fluctuation(d) if centred else d for d in first - second], divisor)',
  },
  spectra: {
    directTransform:
      'n = np.arange(len(signal))\nreturn np.exp(-2j * np.pi * np.outer(n, n) / len(n)) @ signal / len(n)',
    fold: 'n = np.arange(1, len(unfolded) // 2 + 1)\nreturn np.where(2 * n == len(unfolded), 1, 2) * unfolded[n]',
    cospectrum: 'return a.re * b.re + a.im * b.im',
    welch: `hann = np.sin(np.pi * np.arange(length) / length) ** 2
parts = [signal[i : i + length] for i in range(0, len(signal) - length + 1, length // 2)]
modes = [fastTransform(fluctuation(part) * hann) for part in parts]
return np.mean([fold(cospectrum(F, F)) for F in modes], axis=0) / np.mean(hann**2) * length / rate`,
  },
  'small-scales': {
    structureFunctions: `moment = lambda p: [np.mean((u[lag:] - u[: len(u) - lag]) ** p) for lag in lags]
return dict(second=moment(2), third=moment(3), fourth=moment(4))`,
  },
  'mixing-length': {
    mixingLengths: 'return 1 / (1 / (KAPPA * (heights + roughness)) + 1 / maxLength)',
    newtonLoop: `U, errors = guess, []
while len(errors) < 100 and not (errors and errors[-1] < tolerance):
    shear = np.diff(U) / faceSpacing
    by = 2 * faceLength**2 * shear / faceSpacing
    residual = np.diff((faceLength * shear) ** 2, prepend=0, append=0) - pressureGradient * thickness
    below, above = np.append(0, by), np.append(by, 0)
    here = -below - above
    residual[0], here[0], above[0] = U[0], 1, 0
    correction = thomas(dict(below=below, here=here, above=above), residual)
    U = U - correction
    errors.append(abs(correction).max() / U[cells])
return dict(U=U, errors=errors)`,
  },
  'grid-convergence': {
    tkeSource: `nuT = eddyViscosity(length, k, cK)
gain, loss = nuT * shear**2, cEps * k**1.5 / length
return dict(value=gain - loss, byK=(gain - 3 * loss) / (2 * k), byShear=2 * nuT * shear)`,
    observedOrder: 'return fitLine(np.log(h), np.log(abs(results - exact))).slope',
  },
  'transient-tke': {
    storage: 'return dict(value=(old - current) / dt, byCurrent=-1 / dt)',
    march: `for taken in range(steps):
    step = solveStep(layer, start, dt, newton)
    if not step.converged:
        return dict(state=start, taken=taken)
    start = step.state
return dict(state=start, taken=steps)`,
    marchAdaptively: `times, states, dt = [0], [start], firstStep
for _ in range(300):
    if times[-1] >= duration:
        break
    end = min(times[-1] + dt, duration)
    dt = end - times[-1]
    whole, halves = (march(layer, states[-1], dt / n, n, newton) for n in (1, 2))
    if whole["taken"] < 1 or halves["taken"] < 2:
        dt /= 4
        continue
    error = abs(halves["state"].U - whole["state"].U).max()
    if error <= tolerance:
        times.append(end)
        states.append(halves["state"])
    dt *= min(0.9 * np.sqrt(tolerance / error), 2)
return dict(times=times, states=states)`,
  },
  'heat-transport': {
    buoyancy: `by = -GRAVITY / T0 * eddyViscosity(length, k, cK)
return dict(value=by * TSlope, byK=by * TSlope / (2 * k), byTSlope=by)`,
    heatRow: `term = expandedDiffusion(length, k[i], (k[i + 1] - k[i - 1]) / (2 * dz), (T[i + 1] - T[i - 1]) / (2 * dz), np.diff(T, 2)[i - 1] / dz**2, cK)
even, odd, side = term.byCurvature / dz**2, term.bySlope / (2 * dz), term.byKSlope / (2 * dz)
return dict(value=term.value - heatSink, byTBelow=even - odd, byTHere=-2 * even, byTAbove=even + odd, byKBelow=-side, byKHere=term.byK, byKAbove=side)`,
    continuation: `older, last, tops, iterations = start, start, [], []
for n in range(1, len(sinks)):
    reach = 0 if n == 1 else (sinks[n] - sinks[n - 1]) / (sinks[n - 1] - sinks[n - 2])
    guess = {name: last[name] + reach * (last[name] - older[name]) for name in last}
    guess["k"] = np.maximum(guess["k"], last.k / 2)
    solution = solveHeated(layer, guess, sinks[n], settings)
    if not solution.converged:
        break
    older, last = last, solution.state
    tops.append(last.U[-1])
    iterations.append(solution.iterations)
return dict(topVelocity=tops, iterations=iterations)`,
  },
  'passive-scalar': {
    spread: `for _ in range(steps):
    start = thomas(matrix, [1, *start[1:-1], 0 if copyTop else start[-1]])
return start`,
  },
  'wall-function-1': {
    wallStress: `u = np.sqrt(cK * k1)
return dict(frictionVelocity=u, stress=u * U1 / logLaw(dz, u))`,
  },
  'wall-function-2': {
    updateWall: 'u = U1 / logLaw(dz, before.frictionVelocity)\nreturn dict(frictionVelocity=u, stress=u**2)',
    wallRows: `k = dict(below=0, here=1, above=0, right=wall.frictionVelocity**2 / cK)
return dict(U=momentumRow(wall.stress, U, dz, pressureGradient), k=k)`,
  },
  'k-epsilon-channel': {
    damping: `R = k**2 / epsilon if k > 0 else 0
return dict(fMu=np.exp(-3.4 / (1 + R / 50) ** 2), f2=1 - 0.3 * np.exp(-(R**2)))`,
    sources: `damped = {**constants, "cEps2": constants.cEps2 * damping(node.k, node.epsilon)["f2"]}
usual = rates(node.k, node.epsilon, node.nuT * node.shear**2, damped)
return dict(k=usual.k - 2 * node.rootKSlope**2, epsilon=usual.epsilon + 2 * node.nuT * node.curvature**2)`,
  },
  'wall-scaling': {
    wallUnits:
      'u = np.sqrt(viscosity * derivative(y, U)[0])\nreturn dict(yPlus=y * u / viscosity, UPlus=U / u)',
    fitLogLaw: `inside = (yPlus >= from_) & (yPlus <= to)
line = fitLine(np.log(yPlus[inside]), UPlus[inside])
return dict(kappa=1 / line.slope, intercept=line.intercept)`,
  },
  'jet-spreading': {
    lateralVelocity:
      'return np.where(eta > 0, eta * U - (1 + j) / 2 * cumulativeIntegral(eta, U * eta**j) / eta**j, 0)',
  },
  'stress-transport': {
    productionTensor: 'return -(R @ A.T + A @ R)',
    redistribution: `P = productionTensor(R, A)
return -2 * ROTTA * epsilon * anisotropy(R) - ISOTROPISATION * (P - trace(P) / 3 * tensor(delta))`,
    invariants: `b = anisotropy(R)
return dict(xi=np.cbrt(trace(product(b, b) @ b) / 6), eta=np.sqrt(trace(b @ b) / 6))`,
    distortedWave: `kappa = wave.kappa / stretch
return dict(kappa=kappa, u=cross(cross(wave.kappa, wave.u) * stretch, kappa) / (kappa @ kappa))`,
  },
  'les-filter': {
    boxFilter: 'return np.mean([np.roll(U, shift - width // 2) for shift in range(width)], axis=0)',
    subFilterStress: 'return smooth(a * b, filter) - smooth(a, filter) * smooth(b, filter)',
    germanoProducts: `hat = lambda fields: np.apply_along_axis(smooth, -1, fields, test)
sized = lambda S: np.sqrt(2 * contract(S, S)) * S
L = [[subFilterStress(a, b, test) for b in velocity] for a in velocity]
M = 2 * (hat(sized(strain)) - ratio**2 * sized(hat(strain)))
return dict(LM=contract(L, M), MM=contract(M, M))`,
  },
  'build-a-solver': {
    divergence:
      'j, i = np.divmod(np.arange(n * n), n)\nreturn (u[at(i + 1, j, n)] - u + v[at(i, j + 1, n)] - v) / h',
    acceleration: `u, v = u.reshape(n, n), v.reshape(n, n)
def rate(a, b, x, y):
    own = (a + np.roll(a, -1, x)) ** 2 / 4
    cross = (a + np.roll(a, 1, y)) * (b + np.roll(b, 1, x)) / 4
    curvature = sum(np.roll(a, shift, axis) for shift in (1, -1) for axis in (0, 1)) - 4 * a
    return (viscosity * curvature / h - own + np.roll(own, 1, x) - np.roll(cross, -1, y) + cross).ravel() / h
return dict(u=rate(u, v, 1, 0), v=rate(v, u, 0, 1))`,
    solvePoisson: `modes = planeFft(source, n)
square = (2 / h * np.sin(np.arange(n) * h / 2)) ** 2
factor = np.append(0, -1 / np.add.outer(square, square).ravel()[1:])
return inversePlaneFft(factor * modes.re, factor * modes.im, n)`,
    project: `phi = solvePoisson(divergence(velocity, n), n).reshape(n, n)
return {name: velocity[name] - (phi - np.roll(phi, 1, axis)).ravel() / h for name, axis in [("u", 1), ("v", 0)]}`,
    rungeKuttaStep: `before = dict(u=0, v=0)
for gamma, zeta in zip(GAMMA, ZETA):
    rate = rateOfChange(velocity, scheme)
    velocity = constrain({c: velocity[c] + dt * (gamma * rate[c] + zeta * before[c]) for c in "uv"}, scheme)
    before = rate
return velocity`,
  },
  'structure-tensors': {
    wallConditions: `return ["zeroSlope" if (i == normal) == (set == "legacy") else "zero" for i in range(3)]`,
    structureTensors: `return dict(D=np.einsum("kikj->ij", M), F=tensor(lambda i, j: trace(M[i, :, j, :])))`,
  },
};

/** A known mistake in one lab of each unit: its task, and a part of the solution above with what replaces it. */
export const MISTAKES = {
  'reynolds-stress': ['covariance', 'np.mean(a * b)', 'a @ b / (len(a) - 1)'],
  'transient-tke': [
    'storage',
    '(old - current) / dt, byCurrent=-1 / dt',
    '(old - current) * dt, byCurrent=-dt',
  ],
  'wall-scaling': ['fitLogLaw', 'np.log(', 'np.log10('],
  'jet-spreading': ['lateralVelocity', '(1 + j) / 2', '1'],
  'build-a-solver': [
    'solvePoisson',
    '(2 / h * np.sin(np.arange(n) * h / 2)) ** 2',
    'np.fft.fftfreq(n, 1 / n) ** 2',
  ],
};
