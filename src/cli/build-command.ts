import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../common/input-error';
import { bundleLab } from '../course/bundle-course';
import { filesAt, onDisk, readText, writeFile } from './disk';
import { openCourse, type CourseOnDisk } from './open-course';
import { scormPackage } from './scorm-package';
import { assembleSite } from './site';
import { bytesOf } from './site-file';

const SCORM_ZIP = 'scorm.zip';
/** Lists what a build wrote, so that the next one can take away just that. */
const FILE_LIST = 'course/files.txt';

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

/** Clears the way for a build. Only the files of an earlier build are ever removed. */
function clearEarlierBuild(out: string): void {
  if (!existsSync(out) || readdirSync(out).every((name) => name.startsWith('.'))) return;
  if (!existsSync(join(out, FILE_LIST))) {
    throw new InputError(`${out} holds other files than a built course. Choose a new or empty folder.`);
  }
  const earlier = new Set(readText(join(out, FILE_LIST)).split(/\r?\n/));
  for (const { name, path } of filesAt(out, '')) if (earlier.has(name.slice(1))) rmSync(path);
}

/** Does the work of `turbulence-lab build`, and returns what it prints. A faulty course leaves the folder as it is. */
export function buildCommand({
  out,
  scorm,
  course: file,
}: {
  out: string;
  course?: string;
  scorm?: boolean;
}): string {
  const opened = openCourse(file);
  const { course } = opened;
  requireApart(out, opened);
  const bundles = course.labIds.map((id) => bundleLab(course, id));
  const { files } = assembleSite(opened, bundles, 'published');
  // Without this, GitHub Pages leaves out every file whose name starts with an underscore.
  files.set('.nojekyll', { text: '' });
  const zip = scorm && scormPackage(assembleSite(opened, bundles, 'scorm'), course.file.title);

  onDisk(out, 'written', () => clearEarlierBuild(out));
  writeFile(join(out, FILE_LIST), [...files.keys(), ...(zip ? [SCORM_ZIP] : []), ''].join('\n'));
  for (const [path, content] of files) writeFile(join(out, path), bytesOf(content));
  const done = `The site is in ${out}. Copy that folder to any web host.\n`;
  if (!zip) return done;
  writeFile(join(out, SCORM_ZIP), zip);
  return `${done}Upload ${join(out, SCORM_ZIP)} to a learning platform as a SCORM 1.2 package.\n`;
}
