import { strToU8, zipSync } from 'fflate';
import type { Site } from './assemble';
import { escapeMarkup, type SiteFile } from './site-file';
import { urlOf } from './site-stamp';

/** The whole course is one sharable content object, so the platform keeps one status and one score for it. */
function manifest({ files, stamp }: Site, givenTitle: string): string {
  const title = escapeMarkup(givenTitle.replace(/\p{Cc}/gu, ' '));
  const listed = [...files.keys()].map((path) => `      <file href="${escapeMarkup(urlOf(path))}"/>`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="turbulence-lab-${stamp.courseId}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="labs" identifierref="site">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="site" type="webcontent" adlcp:scormtype="sco" href="index.html">
${listed.join('\n')}
    </resource>
  </resources>
</manifest>
`;
}

export function zipOf(files: Iterable<readonly [string, Uint8Array]>): Uint8Array {
  return zipSync(Object.fromEntries(files), { level: 3 });
}

/** The site as a SCORM 1.2 zip. */
export function scormPackage(site: Site, title: string, bytesOf: (file: SiteFile) => Uint8Array): Uint8Array {
  const entries = [...site.files].map(([path, file]) => [path, bytesOf(file)] as const);
  return zipOf([['imsmanifest.xml', strToU8(manifest(site, title))], ...entries]);
}
