/** An HDF5 data set. The last axis of `shape` varies fastest; without a shape it is a vector. */
export interface Hdf5Array {
  values: Float64Array | Float32Array;
  shape?: readonly number[];
  compress?: boolean;
}

/** An HDF5 file as plain data. Scripts cannot reach the HDF5 library, so the host encodes it for them. */
export interface Hdf5Tree {
  /** Data sets by their path, such as `Tbar/00012`. The groups follow from the paths. */
  datasets: Readonly<Record<string, Hdf5Array>>;
  /** Attributes of the root group. */
  attributes?: Readonly<Record<string, string | number>>;
}

/** A file that a lab makes. An HDF5 tree whose name ends in `.gz` is gzipped as a whole. */
export interface LabFile {
  name: string;
  content: string | Uint8Array | Hdf5Tree;
}
