import { InputError } from '../../common/input-error';
import type { InputFile } from './reader';

export type Bytes = Uint8Array<ArrayBuffer>;

/** A file that can be read from its start, piece by piece, any number of times. */
export interface ByteSource {
  name: string;
  /** The size in bytes. For a compressed file it is the unpacked size that its archive states, or an estimate. */
  size: number;
  chunks: () => AsyncIterable<Bytes>;
}

const CHUNK_BYTES = 2 ** 18;
/** The first piece is small, since often only the top of a file is wanted. */
const FIRST_CHUNK_BYTES = 2 ** 16;

export async function bytesOf({ name, blob }: InputFile, start: number, end = blob.size): Promise<Bytes> {
  try {
    return new Uint8Array(await blob.slice(start, end).arrayBuffer());
  } catch {
    throw new InputError(`${name} cannot be read: it may have been moved or changed. Choose it again.`);
  }
}

export function plainSource(file: InputFile): ByteSource {
  return {
    name: file.name,
    size: file.blob.size,
    async *chunks() {
      for (let start = 0, end = FIRST_CHUNK_BYTES; start < file.blob.size; start = end, end += CHUNK_BYTES)
        yield await bytesOf(file, start, end);
    },
  };
}

export function joinBytes(pieces: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** The first `length` bytes, or all of them if there are fewer. */
export async function firstBytes(chunks: AsyncIterable<Bytes>, length: number): Promise<Bytes> {
  const pieces: Bytes[] = [];
  let wanted = length;
  for await (const chunk of chunks) {
    pieces.push(chunk.subarray(0, wanted));
    wanted -= chunk.length;
    if (wanted <= 0) break;
  }
  return joinBytes(pieces);
}

/** The unsigned integer in these bytes, least significant byte first. */
export function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((value, byte) => 256 * value + byte, 0);
}

/** Whether the bytes at `offset` match the signature, which has one character for each byte. */
export function hasSignature(bytes: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((character, i) => bytes[offset + i] === character.charCodeAt(0));
}
