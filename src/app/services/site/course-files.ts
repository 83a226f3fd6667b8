import type { CourseIndex, LabBundle, LabEntry, LabSource } from '../../../course/bundle';
import type { ReadingSection } from '../../../course/reading-index';
import { urlOf } from '../../../course/site/site-stamp';
import { draftFiles } from './draft-site';
import { siteStamp } from './site-stamp';

/** A file of the site, by its path from the site's root. */
export async function fetchSiteFile(path: string): Promise<Response> {
  if (draftFiles?.has(path)) return new Response(draftFiles.get(path));
  const response = await fetch(urlOf(path), {
    cache: 'no-cache',
    integrity: siteStamp?.integrity[path],
  }).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(
    `${path} could not be loaded (${response ? `status ${response.status}` : 'there is no connection, or the course has been updated since this page was opened'}).`,
  );
}

async function fetchJson<Value>(path: string): Promise<Value> {
  return (await fetchSiteFile(path)).json() as Promise<Value>;
}

let index: Promise<CourseIndex> | undefined;

export function courseIndex(): Promise<CourseIndex> {
  return (index ??= fetchJson('course/index.json'));
}

export function fetchLab(id: string): Promise<LabBundle> {
  return fetchJson(`course/labs/${id}.json`);
}

export function fetchLabSource(id: string): Promise<LabSource> {
  return fetchJson(`course/labs/${id}.source.json`);
}

let readings: Promise<ReadingSection[]> | undefined;

/** Without a connection there is nothing to search, which is no fault. */
export function fetchReadings(): Promise<ReadingSection[]> {
  return (readings ??= fetchJson<ReadingSection[]>('course/readings.json').catch(() => []));
}

export function allLabs(course: CourseIndex): LabEntry[] {
  return course.units.flatMap((unit) => unit.labs);
}

export function findLab(course: CourseIndex, id: string): LabEntry | undefined {
  return allLabs(course).find((lab) => lab.id === id);
}
