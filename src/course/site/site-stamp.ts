// The page and the service worker are built once, for all courses. What is particular to one site is
// written into them as it is assembled.

/** `preview` is a course that may change at any moment, as under `turbulence-lab serve`. */
export type SiteMode = 'published' | 'preview' | 'scorm';

/** The page's stamp, which index.html holds as JSON in the element with the id `site-stamp`. */
export interface SiteStamp {
  mode: SiteMode;
  /** A hash that changes whenever any file of the site does. */
  version: string;
  /** A hash of the course's title, which stays the same from one version to the next. */
  courseId: string;
  /** The subresource integrity of the course's JSON files, so that a page never takes those of another version. */
  integrity: Record<string, string>;
}

/** The service worker's stamp, which sw.js holds at its head as the constant SITE. */
export interface OfflineList extends Pick<SiteStamp, 'mode' | 'version'> {
  /** `hash` is in the form of subresource integrity. `exact` files must arrive with just that content. */
  files: { url: string; hash: string; exact: boolean }[];
}

/** A path within the site as a relative address. */
export function urlOf(path: string): string {
  return encodeURI(path).replace(/[#?:]/g, encodeURIComponent);
}
