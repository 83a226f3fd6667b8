// The data files that a draft gives to its labs.
import { InputError } from '../../../common/input-error';
import { isSame } from '../../../common/same';
import { pathOfEntry } from '../../../course/bundled-data';
import type { LabSettings } from '../../../course/course-schema';
import type { PublicRecord } from '../../../course/public-records';
import { shortHash } from '../../../course/site/site-file';
import type { InputFile } from '../../../formats/files/reader';
import { fetchPublicRecord } from '../data/public-record';
import { dataPathsOf, filesAt, labsOf, withValue, type Draft } from './draft';
import type { StoredDraft } from './stored-draft';

export const MAX_DATA_BYTES = 500_000_000;

/** What course.json gives to one role of a lab. */
export type Given = LabSettings['data'][string];

const foundFor = (draft: Draft, given?: Given): ReturnType<typeof filesAt> =>
  (given?.files ?? []).flatMap((entry) => filesAt(draft.files, pathOfEntry(entry)));

export const filesOf = (stored: Pick<StoredDraft, 'draft' | 'blobs'>, given?: Given): InputFile[] =>
  foundFor(stored.draft, given).flatMap(({ name, hash }) => {
    const blob = stored.blobs.get(hash);
    return blob ? [{ name, blob }] : [];
  });

export const sizeOf = (files: InputFile[]): number => files.reduce((total, { blob }) => total + blob.size, 0);

/** Some hosts, and some systems that unzip a site, cannot take these characters in a name. */
export const withPlainNames = (files: InputFile[]): InputFile[] =>
  files.map(({ name, blob }) => ({ name: name.replace(/[#?:%*"<>|\\]/g, '_'), blob }));

/** Gives files with plain names to a role of a lab, if the draft still has that lab. */
export async function giveData(
  stored: StoredDraft,
  id: string,
  role: string,
  { files, options }: { files: InputFile[]; options: Given['import'] },
): Promise<void> {
  const twice = files.find(({ name }, i) => files.findIndex((file) => file.name === name) < i);
  if (twice) throw new InputError(`Two of these files would both be called ${twice.name}. Rename one.`);
  const requireRoom = (bytes: number): void => {
    if (bytes > MAX_DATA_BYTES)
      throw new InputError(
        `A course’s data may have ${MAX_DATA_BYTES / 1e6} MB in all, since every student downloads it. Give less, or zip it.`,
      );
  };
  requireRoom(sizeOf(files));
  const hashes = await Promise.all(files.map(async ({ name, blob }) => [name, await stored.keep(blob)]));
  const { draft } = stored;
  const listing = labsOf(draft).find(({ lab }) => lab.id === id);
  if (!listing) return;

  // Files that the course already has keep their place. A new folder is named by its content.
  const hasThese = (given: Given): boolean =>
    isSame(
      foundFor(draft, given).map(({ name, hash }) => [name, hash]),
      hashes,
    );
  const known = [listing, ...labsOf(draft)].flatMap(({ lab }) => Object.values(lab.data)).find(hasThese);
  const folder = `data/${shortHash(JSON.stringify(hashes)).slice(0, 8)}`;
  const added = known ? [] : hashes.map(([name, hash]) => [`${folder}/${name}`, hash] as const);
  const entries = known?.files ?? [...new Set(files.map(({ name }) => `${folder}/${name.split('/')[0]}`))];
  const changed = withValue(
    { ...draft, files: { ...draft.files, ...Object.fromEntries(added) } },
    [...listing.path, 'data', role],
    { files: entries, import: options },
  );
  const all = dataPathsOf([...labsOf(changed).map(({ lab }) => lab), ...changed.setAside]);
  requireRoom(sizeOf(filesOf({ draft: changed, blobs: stored.blobs }, { files: all, import: {} })));
  stored.change(() => changed);
}

/** A public record is published with its credit, which ends the lab's note. */
export function creditInNote(stored: StoredDraft, id: string, { title, credit }: PublicRecord): void {
  const line = `${title}, from ${credit}.`;
  const listing = labsOf(stored.draft).find(({ lab }) => lab.id === id);
  if (listing && !listing.lab.note.includes(line))
    stored.set([...listing.path, 'note'], `${listing.lab.note}\n\n${line}`.trim());
}

type Address = Exclude<Given['files'][number], string>;

/** The files that course.json gives by their address, and that the draft does not have yet. */
export const unfetched = (draft: Draft, given?: Given): Address[] =>
  (given?.files ?? [])
    .filter((entry) => typeof entry !== 'string')
    .filter((entry) => filesAt(draft.files, pathOfEntry(entry)).length === 0);

export async function fetchAddresses(stored: StoredDraft, addresses: Address[]): Promise<void> {
  const fetched = await fetchPublicRecord(
    { folder: '', files: addresses.map(({ url, sha256 }) => [url, undefined, sha256]) },
    new AbortController().signal,
    () => undefined,
  );
  const kept = await Promise.all(
    fetched.map(async ({ blob }, i) => [pathOfEntry(addresses[i]), await stored.keep(blob)] as const),
  );
  stored.change((now) => ({ ...now, files: { ...now.files, ...Object.fromEntries(kept) } }));
}
