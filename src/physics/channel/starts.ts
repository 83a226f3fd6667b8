import { tabulate } from '../../numerics/arrays';
import { interpolate } from '../../numerics/calculus';
import type { Field, Snapshot } from '../snapshots/snapshot';
import { coordinatesOf, gridOfSnapshot, type ChannelGrid } from './grid';

type Formula = (x: number, y: number, z: number) => number;
export type Formulas = Record<'u' | 'v' | 'w', Formula> & { temperature?: Formula };

/** Poiseuille's parabola, of bulk velocity 1. */
export const laminar = (y: number): number => 1.5 * y * (2 - y);

/** A snapshot with each formula taken where its field lies. */
export function snapshotFrom(grid: ChannelGrid, { u, v, w, temperature }: Formulas): Snapshot {
  const { nx, ny, nz, dx, dz, y, yFaces } = grid;
  const sample = (f: Formula, offsetX: number, heights: Float64Array, offsetZ: number): Float64Array =>
    tabulate(nx * ny * nz, (at) => {
      const row = Math.floor(at / nx);
      return f(((at % nx) + offsetX) * dx, heights[Math.floor(row / nz)], ((row % nz) + offsetZ) * dz);
    });
  return {
    ...coordinatesOf(grid),
    u: sample(u, 0, y, 0.5),
    v: sample(v, 0.5, yFaces, 0.5),
    w: sample(w, 0.5, y, 0),
    temperature: temperature && sample(temperature, 0.5, y, 0.5),
  };
}

/** The fields of a snapshot anywhere in the endless channel, by linear interpolation. */
export function formulasOf(snapshot: Snapshot): Formulas {
  const { nx, ny, nz, dx, dz, y, yFaces } = gridOfSnapshot(snapshot);
  const layers = tabulate(ny, (j) => j);
  const between = (place: number, value: (index: number) => number): number => {
    const low = Math.floor(place);
    return place === low ? value(low) : (low + 1 - place) * value(low) + (place - low) * value(low + 1);
  };
  const formula =
    (field: Field, offsetX: number, heights: Float64Array, offsetZ: number): Formula =>
    (atX, atY, atZ) =>
      between(interpolate(heights, layers, atY), (j) =>
        between(atZ / dz - offsetZ + nz, (k) =>
          between(atX / dx - offsetX + nx, (i) => field[(j * nz + (k % nz)) * nx + (i % nx)]),
        ),
      );
  return {
    u: formula(snapshot.u, 0, y, 0.5),
    v: formula(snapshot.v, 0.5, yFaces.subarray(0, ny), 0.5),
    w: formula(snapshot.w, 0.5, y, 0),
    temperature: snapshot.temperature && formula(snapshot.temperature, 0.5, y, 0.5),
  };
}

/**
 * A flow with a pair of streamwise vortices added, strong enough to trip a laminar one. They lie off every
 * plane of symmetry, which the flow would otherwise keep. Their stream function is
 * ψ = (1 − η²)² ζ exp(−4 (ξ² + 4ζ²)), with ξ, η and ζ measured from their middle.
 */
export function withVortexPair(flow: Formulas, { nx, nz, dx, dz }: ChannelGrid, strength: number): Formulas {
  const place = (x: number, y: number, z: number): { eta: number; zeta: number; bell: number } => {
    const xi = x - 0.47 * nx * dx;
    const zeta = z - 0.47 * nz * dz + 0.2 * xi + 0.05 * (y - 1);
    return { eta: y - 1, zeta, bell: strength * Math.exp(-4 * (xi ** 2 + 4 * zeta ** 2)) };
  };
  return {
    ...flow,
    v: (x, y, z) => {
      const { eta, zeta, bell } = place(x, y, z);
      return flow.v(x, y, z) + (1 - eta ** 2) ** 2 * (1 - 32 * zeta ** 2) * bell;
    },
    w: (x, y, z) => {
      const { eta, zeta, bell } = place(x, y, z);
      return flow.w(x, y, z) + 4 * eta * (1 - eta ** 2) * zeta * bell;
    },
  };
}
