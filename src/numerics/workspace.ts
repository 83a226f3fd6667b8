import { BINARY, type Kernels } from './kernels.generated';

/** The size of a double in bytes. */
export const DOUBLE = 8;
const PAGE = 65536;
/**
 * Room for most sums and transforms. Growing detaches a buffer, and once any buffer has been detached, V8
 * checks for that in every loop over a typed array, which slows it by a third.
 */
const FIRST_PAGES = 64;
const CACHE_LINE = 64;
/** Kernels address memory with signed 32-bit numbers. */
const MAX_BYTES = 2 ** 31 - PAGE;

const compiled = new Map<string, WebAssembly.Module>();

/** An array of doubles in a workspace. Kernels take its address. */
export class Block {
  private view?: Float64Array;

  constructor(
    private readonly memory: WebAssembly.Memory,
    readonly address: number,
    readonly length: number,
  ) {}

  /** The block's numbers. A later allocation in the workspace detaches this view, so do not keep it across one. */
  get values(): Float64Array {
    if (!this.view?.length) this.view = new Float64Array(this.memory.buffer, this.address, this.length);
    return this.view;
  }
}

/**
 * WebAssembly memory with the kernels that work on it. Nothing in it is freed singly: the garbage
 * collector takes it all once the workspace, its blocks and their views are out of reach.
 */
export class Workspace {
  readonly kernels: Kernels;
  private readonly memory: WebAssembly.Memory;
  private used = CACHE_LINE;

  /** `extraBytes` are set aside at once, for work that is known to be large. */
  constructor(extraBytes = 0) {
    this.memory = new WebAssembly.Memory({ initial: FIRST_PAGES + Math.ceil(extraBytes / PAGE) });
    this.kernels = this.load<Kernels>(BINARY);
  }

  get bytes(): number {
    return this.used;
  }

  /** Instantiates a WebAssembly module of kernels, given in base 64, on this memory. */
  load<Exports>(binary: string): Exports {
    let module = compiled.get(binary);
    if (!module) {
      module = new WebAssembly.Module(Uint8Array.from(atob(binary), (letter) => letter.charCodeAt(0)));
      compiled.set(binary, module);
    }
    return new WebAssembly.Instance(module, { env: { memory: this.memory } }).exports as Exports;
  }

  /** A block of zeros. */
  allocate(length: number): Block {
    const address = this.used;
    // The spare lines take what a kernel spills past the end. They also keep blocks whose size is a power
    // of two from competing for the same places in the cache.
    const end = address + (Math.ceil((length * DOUBLE) / CACHE_LINE) + 5) * CACHE_LINE;
    if (!(end <= MAX_BYTES)) throw new RangeError('The calculation needs more than 2 GB of memory.');
    const missing = end - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.ceil(missing / PAGE));
    this.used = end;
    return new Block(this.memory, address, length);
  }

  /** The numbers from an address on, until the next allocation. */
  view(address: number, length: number): Float64Array {
    return new Float64Array(this.memory.buffer, address, length);
  }

  /** A block that holds a copy of these numbers. */
  copyOf(values: ArrayLike<number>): Block {
    const block = this.allocate(values.length);
    block.values.set(values);
    return block;
  }
}
