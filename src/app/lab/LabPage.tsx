import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { CourseIndex, LabEntry } from '../../course/bundle';
import { FileDrop } from '../data/FileDrop';
import { loadPlotly } from '../figures/load-plotly';
import { allLabs } from '../shell/course-files';
import { TopBar } from '../shell/TopBar';
import { useMediaQuery } from '../ui/use-media-query';
import { LabNotices } from '../your-work/LabNotices';
import { LabContext } from './lab-context';
import { NarrowLayout, WideLayout } from './Layouts';
import { OpenLab } from './open-lab';
import './lab.css';

interface Props {
  course: CourseIndex;
  entry: LabEntry;
}

function useOpenLab({ course, entry }: Props): OpenLab | undefined {
  const [lab, setLab] = useState<OpenLab | Error>();
  useEffect(() => {
    void loadPlotly();
    const opening = OpenLab.load(course, entry).then((opened) => {
      opened.start();
      return opened;
    });
    opening.then(setLab, setLab);
    return () => void opening.then((opened) => opened.close(), reportError);
  }, [course, entry]);
  if (lab instanceof Error) throw lab;
  return lab;
}

function Neighbour({ lab, side }: { lab?: LabEntry; side: 'Previous' | 'Next' }): ReactElement | undefined {
  const label = `${side} lab: ${lab?.title}`;
  return (
    lab && (
      <a className="icon-button" href={`#/lab/${lab.id}`} aria-label={label} title={label}>
        {side === 'Next' ? <ChevronRight aria-hidden /> : <ChevronLeft aria-hidden />}
      </a>
    )
  );
}

export default function LabPage({ course, entry }: Props): ReactElement {
  const lab = useOpenLab({ course, entry });
  const isNarrow = useMediaQuery('(max-width: 959px)');
  const labs = allLabs(course);
  return (
    <div className="lab-page">
      <title>{`${entry.title} · ${course.title}`}</title>
      <TopBar title={course.title}>
        <span className="top-bar-title">
          Lab {entry.number} · {entry.title}
        </span>
        <Neighbour lab={labs[entry.number - 2]} side="Previous" />
        <Neighbour lab={labs[entry.number]} side="Next" />
      </TopBar>
      {lab && <LabNotices lab={lab} />}
      <main>
        {lab ? (
          <LabContext value={lab}>
            {isNarrow ? <NarrowLayout /> : <WideLayout />}
            <FileDrop />
          </LabContext>
        ) : (
          <p className="loading">Loading…</p>
        )}
      </main>
    </div>
  );
}
