import { zipSync } from 'fflate';
import { urlOf } from '../course/site-stamp';
import type { Site } from './site';
import { bytesOf, escapeMarkup } from './site-file';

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

/** The site as a SCORM 1.2 zip. */
export function scormPackage(site: Site, title: string): Uint8Array {
  const entries = [...site.files].map(([path, file]) => [path, bytesOf(file)] as const);
  return zipSync(
    { 'imsmanifest.xml': Buffer.from(manifest(site, title)), ...Object.fromEntries(entries) },
    { level: 3 },
  );
}
