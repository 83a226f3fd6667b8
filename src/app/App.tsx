import { lazy, Suspense, use, type ReactElement } from 'react';
import { Route, Router, Switch } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { HomePage } from './pages/home/HomePage';
import { UpdatePrompt } from './features/offline/UpdatePrompt';
import { courseIndex, findLab } from './services/site/course-files';
import { hasBuilder } from './services/site/site-stamp';
import { ErrorBoundary } from './pages/common/ErrorBoundary';
import { MessagePage } from './pages/common/MessagePage';

const LabPage = lazy(() => import('./pages/lab/LabPage'));
const InstructorPage = lazy(() => import('./pages/instructor/InstructorPage'));
const BuilderPage = lazy(() => import('./pages/builder/BuilderPage'));

function Routes(): ReactElement {
  const course = use(courseIndex());
  const notFound = (
    <MessagePage title="There is no such page">The link may be from another course.</MessagePage>
  );
  return (
    <Switch>
      <Route path="/">
        <HomePage course={course} />
      </Route>
      <Route path="/lab/:id/:link?">
        {({ id, link }) => {
          const entry = findLab(course, id);
          return entry ? <LabPage key={`${id}/${link}`} course={course} entry={entry} /> : notFound;
        }}
      </Route>
      <Route path="/instructor">
        <InstructorPage course={course} />
      </Route>
      <Route path="/builder">{hasBuilder ? <BuilderPage course={course} /> : notFound}</Route>
      <Route>{notFound}</Route>
    </Switch>
  );
}

export function App(): ReactElement {
  return (
    <Router hook={useHashLocation}>
      <ErrorBoundary>
        <Suspense fallback={<p className="loading">Loading…</p>}>
          <Routes />
        </Suspense>
      </ErrorBoundary>
      <UpdatePrompt />
    </Router>
  );
}
