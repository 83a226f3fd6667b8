import { expose, proxy } from 'comlink';
import type { LabFile } from '../src/common/file-content';
import { DataCache } from '../src/formats/data-cache';
import { encodeLabFile } from '../src/formats/lab-file';
import type { InputFile } from '../src/formats/reader';

const filesWorker = {
  cache: proxy(new DataCache()),

  async encode(file: LabFile): Promise<InputFile> {
    return { name: file.name, blob: new Blob([(await encodeLabFile(file)) as BlobPart]) };
  },
};

export type FilesWorker = typeof filesWorker;

expose(filesWorker);
