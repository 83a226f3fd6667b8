import { InputError } from '../../common/input-error';
import { bytesOf, CHUNK_BYTES, joinBytes, littleEndian, type Bytes, type ByteSource } from './bytes';
import type { InputFile } from './reader';
import { crc32, damagedArchive } from './zip';

/** Each member of a gzip file ends with the CRC-32 and the size of its content, in four bytes each. */
const TRAILER_BYTES = 8;
/** Measurements shrink far less than this. A file that truly swells more is stopped as it is read. */
const PLAUSIBLE_RATIO = 50;
/** Small, because one piece of compressed data can swell a thousandfold. */
const PACKED_PIECE_BYTES = 2 ** 16;

/** Unpacks with the platform's decompressor, which throws if the data is damaged. */
export async function* decompress(
  file: InputFile,
  format: CompressionFormat = 'gzip',
): AsyncGenerator<Bytes> {
  let offset = 0;
  const packed = new ReadableStream<BufferSource>({
    async pull(controller) {
      if (offset >= file.blob.size) controller.close();
      else controller.enqueue(await bytesOf(file, offset, (offset += PACKED_PIECE_BYTES)));
    },
  });
  const reader = packed.pipeThrough(new DecompressionStream(format)).getReader();
  try {
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) yield piece.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** Slower, but it takes any number of members. fflate does not verify their checksums, so that is done here. */
async function* decompressMembers(file: InputFile): AsyncGenerator<Bytes> {
  const { Gunzip } = await import('./gunzip-members');
  const pieces: Bytes[] = [];
  const finished: { end: number; crc: number }[] = [];
  let crc = 0;
  const inflater = new Gunzip((piece) => {
    pieces.push(piece);
    crc = crc32(piece, crc);
  });
  const finishMember = (end: number): void => {
    finished.push({ end, crc });
    crc = 0;
  };
  inflater.onmember = finishMember;
  for (let offset = 0; offset < file.blob.size; offset += PACKED_PIECE_BYTES) {
    const isLast = offset + PACKED_PIECE_BYTES >= file.blob.size;
    inflater.push(await bytesOf(file, offset, offset + PACKED_PIECE_BYTES), isLast);
    if (isLast) finishMember(file.blob.size);
    for (const member of finished.splice(0)) {
      const trailer = await bytesOf(file, member.end - TRAILER_BYTES, member.end);
      if (littleEndian(trailer.subarray(0, 4)) !== member.crc) throw damagedArchive(file.name);
    }
    yield* pieces.splice(0);
  }
}

/** `cat` and bgzip write several members to a file, and a browser's decompressor fails after the first. */
async function* inflate(file: InputFile): AsyncGenerator<Bytes> {
  let delivered = 0;
  try {
    for await (const piece of decompress(file)) {
      delivered += piece.length;
      yield piece;
    }
  } catch {
    let position = 0;
    for await (const piece of decompressMembers(file)) {
      yield piece.subarray(Math.max(0, delivered - position));
      position += piece.length;
    }
  }
}

/** The content of a gzip file, in chunks of a useful size. */
export async function* gunzip(file: InputFile): AsyncGenerator<Bytes> {
  let pieces: Bytes[] = [];
  let gathered = 0;
  let wanted = PACKED_PIECE_BYTES;
  try {
    for await (const piece of inflate(file)) {
      pieces.push(piece);
      gathered += piece.length;
      if (gathered < wanted) continue;
      yield joinBytes(pieces);
      [pieces, gathered, wanted] = [[], 0, CHUNK_BYTES];
    }
  } catch (error) {
    throw error instanceof InputError ? error : damagedArchive(file.name);
  }
  if (gathered > 0) yield joinBytes(pieces);
}

export async function gzipSource(file: InputFile): Promise<ByteSource> {
  const packedSize = file.blob.size;
  const claimed = littleEndian(await bytesOf(file, Math.max(0, packedSize - 4)));
  // The claim is noise if the file was cut, and speaks only of the last member if there are several.
  const size = claimed > PLAUSIBLE_RATIO * packedSize ? packedSize : Math.max(claimed, packedSize);
  return { name: file.name.replace(/\.gz$/i, ''), size, chunks: () => gunzip(file) };
}
