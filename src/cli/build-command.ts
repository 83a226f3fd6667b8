import { existsSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError, messageOf } from '../common/input-error';
import { courseDefinition } from '../course/settings';
import { assembleSite, FILE_LIST } from '../course/site/assemble';
import { makeLab } from '../course/site/make-lab';
import { scormPackage } from '../course/site/scorm-package';
import { Lab } from '../runtime/load/lab';
import { fetchAddressedFiles } from './fetch-data';
import { openCourse, type CourseOnDisk } from './open-course';
import { courseRoleFiles, readRoles } from './role-data';
import { ingredientsOf } from './site';
import { bytesOf } from './site-file';
import { swapSite } from './swap-site';

const SCORM_ZIP = 'scorm.zip';

/** The folder around this path that is copied into the site, if there is one. */
function copiedFolder(path: string, { course, roots }: CourseOnDisk): string | undefined {
  const read = [
    ...roots.map((root) => join(root, 'public')),
    ...course.dataPaths.map((data) => resolve(roots[0], data)),
  ];
  return read.find((folder) => `${resolve(path)}${sep}`.startsWith(`${folder}${sep}`));
}

/** Whether a file at this path would be served to students: it lies in a built site, or in what goes into one. */
export function isPublished(path: string, opened: CourseOnDisk): boolean {
  const parent = dirname(resolve(path));
  if (parent === resolve(path)) return false;
  return (
    copiedFolder(path, opened) !== undefined ||
    existsSync(join(parent, FILE_LIST)) ||
    isPublished(parent, opened)
  );
}

function requireApart(out: string, opened: CourseOnDisk): void {
  const around = copiedFolder(out, opened);
  if (around)
    throw new InputError(`${out} lies in ${around}, which is copied into the site. Choose another folder.`);
}

/** Reads the data that course.json gives its labs, and warns of any that a student's page would refuse. */
async function warnOfUnreadableData({ course, roots }: CourseOnDisk): Promise<void> {
  for (const listing of course.listings.filter(({ data }) => Object.keys(data).length > 0)) {
    const definition = courseDefinition(course, new Lab(course.sources(listing.id)));
    await readRoles(definition, roots, courseRoleFiles(listing, definition, roots)).catch((error: unknown) =>
      console.error(
        `Warning: ${listing.id} cannot read its data, and will show this in place of figures: ${messageOf(error)}`,
      ),
    );
  }
}

/** Does the work of `turbulence-lab build`, and returns what it prints. A faulty course leaves the folder as it is. */
export async function buildCommand({
  out,
  scorm,
  course: file,
}: {
  out: string;
  course?: string;
  scorm?: boolean;
}): Promise<string> {
  const opened = openCourse(file);
  const { course } = opened;
  requireApart(out, opened);
  const labs = course.labIds.map((id) => makeLab(course, id));
  await fetchAddressedFiles(course.listings, opened.roots[0]);
  const ingredients = ingredientsOf(opened, labs);
  const { files } = assembleSite(ingredients, 'published');
  const zip = scorm && scormPackage(assembleSite(ingredients, 'scorm'), course.file.title, bytesOf);
  await warnOfUnreadableData(opened);
  const contents = new Map<string, () => Uint8Array>(
    [...files].map(([path, content]) => [path, () => bytesOf(content)]),
  );
  swapSite(out, zip ? contents.set(SCORM_ZIP, () => zip) : contents);
  const done = `The site is in ${out}. Copy that folder to any web host.\n`;
  if (!zip) return done;
  return `${done}Upload ${join(out, SCORM_ZIP)} to a learning platform as a SCORM 1.2 package.\n`;
}
