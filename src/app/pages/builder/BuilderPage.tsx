import { use, useEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { CourseIndex } from '../../../course/bundle';
import { DraftEditor } from '../../features/builder/DraftEditor';
import { Starts } from '../../features/builder/Starts';
import { Builder, BuilderContext } from '../../state/builder/builder';
import { Notice } from '../../ui/Notice';
import { TopBar } from '../common/TopBar';
import '../../features/builder/builder.css';

/** The draft is kept while another page is open, which matters where nothing can be stored. */
let opened: Promise<Builder> | undefined;
const builderOf = (course: CourseIndex): Promise<Builder> => (opened ??= Builder.open(course));

/** A file that is dropped beside its place would otherwise take the browser away from the page. */
const ignoreFiles = (event: DragEvent): void =>
  void (event.dataTransfer?.types.includes('Files') && event.preventDefault());

export default function BuilderPage({ course }: { course: CourseIndex }): ReactElement {
  const builder = use(builderOf(course));
  const hasDraft = useStore(builder.stored.state, ({ draft }) => draft !== undefined);
  const saveProblem = useStore(builder.stored.state, (state) => state.saveProblem);
  const [remarks, setRemarks] = useState<string[]>([]);
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) window.addEventListener(type, ignoreFiles, listening);
    builder.checkSoon();
    return () => (listening.abort(), builder.stop());
  }, [builder]);
  return (
    <BuilderContext value={builder}>
      <title>{`Course builder · ${course.title}`}</title>
      <TopBar title={course.title} menu={<a href="#/instructor">Marking</a>} />
      <main className="builder">
        {saveProblem && <Notice tone="error">{saveProblem}</Notice>}
        {hasDraft && remarks.length > 0 && (
          <Notice tone="info">
            {remarks.join(' ')}{' '}
            <button className="link-button" onClick={() => setRemarks([])}>
              Dismiss
            </button>
          </Notice>
        )}
        {hasDraft ? (
          <DraftEditor />
        ) : (
          <>
            <header>
              <h1>Course builder</h1>
            </header>
            <Starts onRemarks={setRemarks} />
          </>
        )}
      </main>
    </BuilderContext>
  );
}
