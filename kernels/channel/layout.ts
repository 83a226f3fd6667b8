// Where a flow's fields lie. Each flow has an instance of these kernels to itself, and sets this once.
// A kernel works on one plane; `plane` is its distance in bytes from the start of a field.
import { DOUBLE, get, PAIR, set } from '../pairs';

/** Bytes between neighbours along z and y, and bytes in a row without its two ghost cells. */
export let stepZ: i32;
export let stepY: i32;
export let rowBytes: i32;
/** Bytes from a plane's first cell to the end of its last row, ghost cells between the rows included. */
export let planeBytes: i32;
export let cellsInPlane: f64;
export let dx: f64;
export let dz: f64;
/** The grid slides along x at this speed. */
export let gridSpeed: f64;
export let u: i32;
export let v: i32;
export let w: i32;
export let pressure: i32;
export let temperature: i32;

export function setGrid(nx: i32, nz: i32, spacingX: f64, spacingZ: f64, speed: f64): void {
  rowBytes = nx * DOUBLE;
  stepZ = (nx + 2) * DOUBLE;
  stepY = (nz + 2) * stepZ;
  planeBytes = nz * stepZ;
  cellsInPlane = nx * nz;
  dx = spacingX;
  dz = spacingZ;
  gridSpeed = speed;
}

export function setFields(atU: i32, atV: i32, atW: i32, atPressure: i32, atTemperature: i32): void {
  u = atU;
  v = atV;
  w = atW;
  pressure = atPressure;
  temperature = atTemperature;
}

/** Fills the ghost cells round a plane with their periodic images. */
export function wrap(first: i32): void {
  for (let row = first; row < first + planeBytes; row += stepZ) {
    store<f64>(row - DOUBLE, load<f64>(row + rowBytes - DOUBLE));
    store<f64>(row + rowBytes, load<f64>(row));
  }
  for (let at = first - DOUBLE; at < first - DOUBLE + stepZ; at += PAIR) {
    set(at - stepZ, get(at - stepZ + planeBytes));
    set(at + planeBytes, get(at));
  }
}
