import { isSame } from '../common/same';
import { fingerprint } from './fingerprint';
import { differingParts } from './parts';
import { lengthProblem, hasWriting, type Draft, type EarlierVersion, type SavedWork } from './saved-work';

export const EDITING_INTERVAL_MS = 10 * 60_000;
/** Past their allowance, this many more versions stay: those from before the largest deletions. */
const LARGEST_LOSSES_KEPT = 5;

type Occasion = EarlierVersion['before'];

/** Each allowance counts only the versions of its own occasions, so an automatic one never pushes out a deliberate one. */
const ALLOWANCES: { occasions: Occasion[]; count: number }[] = [
  { occasions: ['editing'], count: 10 },
  { occasions: ['code'], count: 10 },
  { occasions: ['answer'], count: 10 },
  { occasions: ['platform'], count: 10 },
  { occasions: ['other-tab', 'other-device'], count: 20 },
  { occasions: ['under-link'], count: 20 },
  { occasions: ['reset', 'restore', 'link', 'new-starter', 'going-back'], count: 30 },
];

/** A version from before format 3 has no id, and is known by its content. */
export const versionId = (version: EarlierVersion): string =>
  version.id ?? fingerprint(JSON.stringify(version));

/** The id of the one version that holds the student's edits to a link's code. */
export const linkEditsId = (linkCode: string): string => `link:${fingerprint(linkCode)}`;

/** Those of the versions that the allowances have room for. Their order decides, since a clock may be wrong. */
export function withinAllowances(versions: EarlierVersion[]): EarlierVersion[] {
  const kept = new Set(
    ALLOWANCES.flatMap(({ occasions, count }) => {
      const all = versions.filter(({ before }) => occasions.includes(before));
      const losses = all.slice(count).filter(({ lost }) => lost);
      losses.sort((a, b) => (b.lost ?? 0) - (a.lost ?? 0));
      return [...all.slice(0, count), ...losses.slice(0, LARGEST_LOSSES_KEPT)];
    }),
  );
  return versions.filter((version) => kept.has(version));
}

const isRepeat = (a: EarlierVersion, b: EarlierVersion): boolean =>
  a.before === b.before && differingParts(a, b).length === 0 && isSame(a.params, b.params);

/** The earlier versions of some work, with its present state added unless there is nothing in it to lose. */
export function keepVersion(
  work: Draft & Pick<SavedWork, 'earlier'>,
  before: Occasion,
  now: number,
  details: Pick<EarlierVersion, 'id' | 'lost' | 'isFromLink' | 'isUnseen'> = {},
): EarlierVersion[] {
  const { script, params, answers, earlier } = work;
  const isEmpty = !hasWriting(work) && Object.keys(params).length === 0;
  if (lengthProblem(work) || (isEmpty && !details.id)) return earlier;
  const isRecent = ({ keptAt }: EarlierVersion): boolean => Math.abs(now - keptAt) < EDITING_INTERVAL_MS;
  if (
    before === 'editing' &&
    (!hasWriting(work) || earlier.some((one) => one.before === before && isRecent(one)))
  )
    return earlier;
  const content = { script, params, answers, before, keptAt: now, ...details };
  const version = { ...content, id: versionId(content) };
  const isReplaced = (other: EarlierVersion): boolean =>
    other.id === version.id || (before !== 'under-link' && isRepeat(other, version));
  return withinAllowances([version, ...earlier.filter((other) => !isReplaced(other))]);
}
