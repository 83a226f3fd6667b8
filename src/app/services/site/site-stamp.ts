import type { SiteStamp } from '../../../course/site/site-stamp';
import { draftFiles } from './draft-site';

/** What the build wrote into this page. The development server writes nothing, and a draft is not the site that was stamped. */
export const siteStamp = draftFiles
  ? undefined
  : ((JSON.parse(document.getElementById('site-stamp')?.textContent ?? 'null') as SiteStamp | null) ??
    undefined);

export const hasBuilder = siteStamp !== undefined && siteStamp.mode !== 'scorm';
