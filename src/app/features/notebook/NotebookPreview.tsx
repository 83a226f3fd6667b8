import { useEffect, useState, type ReactElement } from 'react';
import { InputError, messageOf } from '../../../common/input-error';
import { readNotebook } from '../../../coursework/notebook/read-notebook';
import type { InputFile } from '../../../formats/files/reader';
import { TaskChecker } from '../../services/sandbox/task-checker';
import { courseIndex, fetchLab, findLab } from '../../services/site/course-files';
import { Dialog } from '../../ui/Dialog';
import { Notice } from '../../ui/Notice';
import { LabReport } from '../report/LabReport';
import { ReportHead } from '../report/ReportHead';

async function reportOn(file: InputFile): Promise<ReactElement> {
  const course = await courseIndex();
  const handIn = await readNotebook(file, course);
  const {
    student,
    labs: [handed],
  } = handIn;
  if (!findLab(course, handed.lab))
    throw new InputError(`${file.name} holds ${handed.lab}, which this course does not have.`);
  const bundle = await fetchLab(handed.lab);
  const checker = new TaskChecker(bundle, 0);
  const reports = await checker.checkNotebook(handed, student.id).finally(() => checker.close());
  return (
    <>
      <Notice tone="info">
        Nothing has been handed in or saved here. Give {file.name} to your learning platform.
      </Notice>
      <ReportHead handIn={handIn} />
      <LabReport bundle={bundle} handed={handed} reports={reports} studentId={student.id} />
    </>
  );
}

/** Shows a student their notebook as the marker will see it. */
export default function NotebookPreview({
  file,
  onClose,
}: {
  file: InputFile;
  onClose: () => void;
}): ReactElement {
  const [content, setContent] = useState(<p role="status">Reading the notebook…</p>);
  useEffect(() => {
    reportOn(file).then(setContent, (error: unknown) =>
      setContent(<Notice tone="error">{messageOf(error)}</Notice>),
    );
  }, [file]);
  return (
    <Dialog title="What the marker will see" onClose={onClose}>
      {content}
    </Dialog>
  );
}
