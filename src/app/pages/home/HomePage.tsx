import { ArrowRight } from 'lucide-react';
import { version } from '../../../../package.json';
import type { ReactElement } from 'react';
import { counted } from '../../../common/words';
import type { CourseIndex } from '../../../course/bundle';
import { allLabs } from '../../services/site/course-files';
import { hasBuilder } from '../../services/site/site-stamp';
import { TopBar } from '../common/TopBar';
import { useAllWork } from '../../services/storage/use-all-work';
import { Billows } from './Billows';
import { LabCard } from './LabCard';
import './home.css';

export function HomePage({ course }: { course: CourseIndex }): ReactElement {
  const work = useAllWork(course) ?? {};
  const labs = allLabs(course);
  const savedAt = (id: string): number => work[id]?.savedAt ?? 0;
  const latest = labs.toSorted((a, b) => savedAt(b.id) - savedAt(a.id)).at(0);
  const statuses = labs.flatMap(({ id, tasks }) => tasks.map((task) => work[id]?.tasks[task]?.status));
  const passed = statuses.filter((status) => status === 'passed').length;

  return (
    <>
      <title>{course.title}</title>
      <TopBar title={course.title} />
      <main className="home">
        <div className="hero">
          <div>
            <h1>{course.title}</h1>
            <p className="hero-text">{course.description}</p>
            <div className="hero-actions">
              {latest && (
                <a className="button primary" href={`#/lab/${latest.id}`}>
                  {savedAt(latest.id) > 0 ? 'Continue' : 'Start'} with {latest.title}{' '}
                  <ArrowRight aria-hidden />
                </a>
              )}
              <span className="muted">
                {counted(labs.length, 'lab')} · {passed} of {counted(statuses.length, 'task')} passed
              </span>
            </div>
          </div>
          <Billows />
        </div>
        {course.units
          .filter((unit) => unit.labs.length > 0)
          .map((unit, index) => (
            <section key={index} className="unit">
              <header>
                <p className="eyebrow">Unit {index + 1}</p>
                <h2>{unit.title}</h2>
                <p className="muted">{unit.description}</p>
              </header>
              <ol>
                {unit.labs.map((lab) => (
                  <LabCard key={lab.id} lab={lab} work={work[lab.id]} />
                ))}
              </ol>
            </section>
          ))}
      </main>
      <footer className="home-footer">
        <p>
          Everything runs on this device. Your files and your work stay in this browser, and are sent nowhere.
        </p>
        <p>
          A browser may clear what it stores, as Safari does after seven days away. Save a backup from “Your
          work” now and then.
        </p>
        <p>
          For instructors: <a href="#/instructor">mark hand-ins</a>
          {hasBuilder && (
            <>
              {' '}
              · <a href="#/builder">make a course</a>
            </>
          )}
        </p>
        <p>
          Turbulence Lab {version} · <a href="licences.txt">Licences</a>
        </p>
      </footer>
    </>
  );
}
