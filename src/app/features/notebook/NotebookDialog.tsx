import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { createStore } from 'zustand';
import { messageOf } from '../../../common/input-error';
import type { CourseIndex } from '../../../course/bundle';
import type { Student } from '../../../coursework/fields';
import { fileStem } from '../../../coursework/file-format';
import type { InputFile } from '../../../formats/files/reader';
import { writeNotebook } from '../../../notebook/notebook';
import { allLabs, fetchLabSource, fetchSiteFile } from '../../services/site/course-files';
import { rememberedStudent, rememberStudent } from '../../services/storage/student';
import { LabSandbox } from '../../state/lab/lab-sandbox';
import type { SandboxState } from '../../state/lab/lab-state';
import type { OpenLab } from '../../state/lab/open-lab';
import { Dialog } from '../../ui/Dialog';
import '../../ui/dialogs.css';
import { FileButton } from '../../ui/FileButton';
import { Notice } from '../../ui/Notice';
import { saveFile } from '../../ui/save-file';
import { StudentFields } from '../hand-in/StudentFields';
import NotebookPreview from './NotebookPreview';

async function saveNotebook(lab: OpenLab, course: CourseIndex, student?: Student): Promise<void> {
  const { bundle, work, dataChoice } = lab;
  const { shown } = lab.state.getState();
  if (!shown) throw new Error('The lab has no result yet. Run it first.');
  const { params, result } = shown;
  // The cases come from a sandbox in which no student's code has run.
  const fresh = new LabSandbox(
    bundle,
    createStore<SandboxState>(() => ({ console: [], dataWarnings: [] })),
  );
  const notebook = await writeNotebook({
    course: course.title,
    labs: allLabs(course),
    bundle,
    params,
    result,
    student,
    work,
    source: await fetchLabSource(bundle.id),
    readPicture: async (path) => new Uint8Array(await (await fetchSiteFile(path)).arrayBuffer()),
    inputs: async (seed, names) =>
      (await fresh.prepare(dataChoice)).call((session) => session.notebookInputs(params, seed, names)),
  }).finally(() => fresh.stop());
  saveFile(`${student ? `${fileStem(student.name, student.id)}-` : ''}${bundle.id}.ipynb`, notebook);
}

interface Props {
  course: CourseIndex;
  lab: OpenLab;
  onClose: () => void;
}

export default function NotebookDialog({ course, lab, onClose }: Props): ReactElement {
  const [student, setStudent] = useState(rememberedStudent);
  const [{ isBusy, problem }, setSaving] = useState<{ isBusy?: boolean; problem?: string }>({});
  const [previewed, setPreviewed] = useState<InputFile>();
  const save = (): void => {
    const given = course.notebooks ? { name: student.name.trim(), id: student.id.trim() } : undefined;
    if (given) rememberStudent(given);
    setSaving({ isBusy: true });
    saveNotebook(lab, course, given).then(onClose, (error: unknown) =>
      setSaving({ problem: messageOf(error) }),
    );
  };
  if (previewed) return <NotebookPreview file={previewed} onClose={onClose} />;
  return (
    <Dialog title="Download as a notebook" onClose={onClose}>
      <form className="hand-in-form short-dialog" onSubmit={(event) => (event.preventDefault(), save())}>
        <p>
          Do this lab in Python, in Jupyter or Colab. The notebook holds the reading, the data, the run on the
          page, each task as a function to write, and the questions. It needs only numpy and matplotlib.
        </p>
        {course.notebooks && <StudentFields student={student} onChange={setStudent} />}
        <p className="muted">
          {course.notebooks
            ? 'You can hand the notebook in. Its checks follow from your ID, so give the one that your instructor has.'
            : 'Your instructor marks the hand-in from this page, not the notebook.'}
        </p>
        {problem && <Notice tone="error">{problem}</Notice>}
        <div className="button-row">
          {course.notebooks && (
            <FileButton label="Check a finished one" onFiles={([file]) => setPreviewed(file)} />
          )}
          <button className="button primary" disabled={isBusy}>
            <Download aria-hidden /> Save the notebook
          </button>
        </div>
      </form>
    </Dialog>
  );
}
