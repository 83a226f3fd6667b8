// The page and the service worker are built once, for all courses. `turbulence-lab build` and `serve` write
// what is particular to one site into them.

/** `preview` is a course that may change at any moment, as under `turbulence-lab serve`. */
export type SiteMode = 'published' | 'preview' | 'scorm';

/** Stands in index.html, as JSON in the element with the id `site-stamp`. */
export interface SiteStamp {
  mode: SiteMode;
  /** Changes whenever any file of the site does. */
  version: string;
  /** Stays the same from one version to the next: a hash of the course's title. */
  courseId: string;
  /** The subresource integrity of the course's JSON files, so that a page never takes those of another version. */
  integrity: Record<string, string>;
}

/** Stands at the head of sw.js, as the constant SITE. */
export interface OfflineList extends Pick<SiteStamp, 'mode' | 'version'> {
  /** `hash` is in the form of subresource integrity. `exact` files must arrive with just that content. */
  files: { url: string; hash: string; exact: boolean }[];
}

/** A path within the site as a relative address. */
export function urlOf(path: string): string {
  return encodeURI(path).replace(/[#?:]/g, encodeURIComponent);
}
