// What happens to files between the drop and the lab: which role they go to, and how they are kept.
import type { UserFiles } from '../../../coursework/user-files';
import type { ReadReport } from '../../../formats/data-cache';
import type { InputFile, Preview } from '../../../formats/files/reader';
import { readFiles } from '../../services/files-worker';
import { addDataSet, editDataSet, newUserFiles, requestFor } from '../../state/data/data-store';
import type { LabState } from '../../state/lab/lab-state';
import type { OpenLab } from '../../state/lab/open-lab';

export type Importing = NonNullable<LabState['importing']>;

/** What a set holds, in a few words: the facts that begin with a count or a date, or else the end of the first. */
export function summaryOf({ facts }: Preview): string {
  const counts = facts.filter((fact) => /^\d/.test(fact) && !fact.endsWith(' files'));
  return (
    counts
      .slice(0, 2)
      .map((fact) => fact.replace(/ \d\d:\d\d:\d\d to .*/, ''))
      .join(' · ') ||
    facts[0]?.split(', ').slice(-4).join(', ') ||
    ''
  );
}

/** How badly files fit a role. A question counts for more than a warning, and a refusal for more than any question. */
function misfit(report: ReadReport): number {
  if (report.ok) return report.warnings.length;
  return report.preview ? 100 + report.preview.fields.filter(({ needed }) => needed).length : 1000;
}

/** The role that reads the files best. Of two that read them equally well, one that has no set yet is taken. */
async function fittingRole(lab: OpenLab, userFiles: UserFiles): Promise<string> {
  const { own } = lab.dataChoice;
  const roles = Object.entries(lab.bundle.manifest.data ?? {});
  let best = { name: roles[0][0], misfit: Infinity };
  for (const [name, role] of roles.length > 1 ? roles : []) {
    const report = await readFiles(
      requestFor(userFiles, role),
      new AbortController().signal,
      () => undefined,
    );
    const score = misfit(report) + (name in own ? 0.5 : 0);
    if (score < best.misfit) best = { name, misfit: score };
    if (score === 0) break;
  }
  return best.name;
}

/** Opens the import dialog on these files, or adds them to those that wait there. */
export async function offerFiles(lab: OpenLab, files: InputFile[], role?: string): Promise<void> {
  if (files.length === 0) return;
  const offered = newUserFiles(files);
  const fitting = lab.state.getState().importing?.role ?? role ?? (await fittingRole(lab, offered));
  const { importing } = lab.state.getState();
  if (!importing) return lab.state.setState({ importing: { role: fitting, userFiles: offered } });
  lab.state.setState({ importing: withFiles(importing, withAdded(importing.userFiles.files, files)) });
}

/** A file that is added takes the place of one of the same name. */
export function withAdded(files: InputFile[], added: InputFile[]): InputFile[] {
  return [...files.filter(({ name }) => !added.some((file) => file.name === name)), ...added];
}

/** Other files for the import dialog. They make a new set, so a stored one keeps its own. */
export function withFiles({ role, userFiles }: Importing, files: InputFile[]): Importing {
  return { role, userFiles: newUserFiles(files, userFiles.options) };
}

/** Uses what the import dialog has accepted. */
export function accept(lab: OpenLab, { role, editing }: Importing, userFiles: UserFiles): void {
  if (editing) void editDataSet(editing, userFiles).then((id) => lab.chooseDataSet(role, id));
  else void addAndUse(lab, role, userFiles);
}

/** Keeps files as a new set, and runs the lab on it. */
export async function addAndUse(lab: OpenLab, role: string, userFiles: UserFiles): Promise<void> {
  await addDataSet(lab.entry.storeKeys[role], userFiles);
  lab.chooseDataSet(role, userFiles.id);
  lab.state.setState({ view: 'workbench' });
}
