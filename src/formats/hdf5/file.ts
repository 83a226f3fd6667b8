import type { File, Metadata } from 'h5wasm';
import { InputError } from '../../common/input-error';
import type { Hdf5Module } from './library';

/** A data set of numbers whose values have not been read yet. */
export interface StoredArray {
  shape: readonly number[];
  /** Single precision holds every value exactly. */
  isSingle: boolean;
  /** How many steps along the first axis are stored together, and so are best read together. */
  rowsPerChunk: number;
  /** All the values, or those of `count` steps along the first axis. */
  read: (rows?: { first: number; count: number }) => Float32Array | Float64Array;
}

const [INTEGER, FLOAT, STRING, ENUM] = [0, 1, 3, 8];
const SIGNED = { 1: Int8Array, 2: Int16Array, 4: Int32Array, 8: BigInt64Array };
const UNSIGNED = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: BigUint64Array };

function holdsNumbers({ type, size }: Metadata): boolean {
  return type === FLOAT ? size === 4 || size === 8 : type === INTEGER && size in SIGNED;
}

/** The library has put the bytes in this machine's order, whatever the file's. */
function decode(bytes: Uint8Array<ArrayBuffer>, metadata: Metadata): Float32Array | Float64Array {
  const { type, size, signed } = metadata;
  if (type === FLOAT) return size === 4 ? new Float32Array(bytes.buffer) : new Float64Array(bytes.buffer);
  const integers = new (signed ? SIGNED : UNSIGNED)[size as keyof typeof SIGNED](bytes.buffer);
  return Float64Array.from<number | bigint>(integers, Number);
}

/** An open HDF5 file. It calls h5wasm's low level, which opens each data set twice and no more. */
export class Hdf5File {
  constructor(
    readonly name: string,
    private readonly file: File,
    private readonly module: Hdf5Module,
  ) {}

  /** What a group holds. */
  names(group = '/'): string[] {
    return this.module.get_names(this.file.file_id, group, false);
  }

  isGroup(path: string): boolean {
    return this.module.get_type(this.file.file_id, path) === this.module.H5G_GROUP;
  }

  isDataset(path: string): boolean {
    return this.module.get_type(this.file.file_id, path) === this.module.H5G_DATASET;
  }

  array(path: string): StoredArray {
    const metadata = this.module.get_dataset_metadata(this.file.file_id, path);
    const { type, size, shape, chunks } = metadata;
    if (!shape || !holdsNumbers(metadata)) {
      throw new InputError(
        `${this.name}: ${path} does not hold plain numbers. Save it as float32 or float64.`,
      );
    }
    return {
      shape,
      isSingle: type === FLOAT && size === 4,
      rowsPerChunk: chunks?.[0] ?? 1,
      read: (rows) => this.read(path, metadata, shape, rows),
    };
  }

  /** The root group's attributes that are one number or one short text. */
  attributes(): Record<string, string | number> {
    const entries = Object.entries(this.file.attrs).flatMap(
      ([name, attribute]): [string, string | number][] => {
        const { metadata } = attribute;
        // h5py writes True and False as an enumeration.
        if (metadata.total_size === 1 && (holdsNumbers(metadata) || metadata.type === ENUM))
          return [[name, Number(attribute.json_value)]];
        // A list of three names is one way to give an order of axes.
        const isText = metadata.type === STRING && metadata.total_size <= 3;
        return isText ? [[name, String(attribute.json_value).slice(0, 300)]] : [];
      },
    );
    return Object.fromEntries(entries);
  }

  private read(
    path: string,
    metadata: Metadata,
    shape: number[],
    rows?: { first: number; count: number },
  ): Float32Array | Float64Array {
    const { module, file } = this;
    const counts = rows ? [rows.count, ...shape.slice(1)] : shape;
    const length = counts.reduce((product, count) => product * count, metadata.size);
    const pointer = module._malloc(Math.max(length, 1));
    if (pointer === 0) throw new Error('memory allocation failed');
    try {
      const [count, offset, stride] = rows
        ? [
            counts.map(BigInt),
            shape.map((_, axis) => BigInt(axis === 0 ? rows.first : 0)),
            shape.map(() => 1n),
          ]
        : [null, null, null];
      module.get_dataset_data(file.file_id, path, count, offset, stride, BigInt(pointer));
      return decode(module.HEAPU8.slice(pointer, pointer + length), metadata);
    } finally {
      module._free(pointer);
    }
  }
}
