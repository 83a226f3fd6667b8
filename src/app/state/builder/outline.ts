// Changes to the order of a draft's labs and units.
import { labSettings, type CourseFile, type LabSettings } from '../../../course/course-schema';
import { labsOf, withValue, type Draft } from './draft';

type Unit = CourseFile['units'][number];

const withUnits = (draft: Draft, units: Unit[]): Draft => withValue(draft, ['course', 'units'], units);

/** A lab as it enters a course. It keeps what the site's own course opens it with, and the points of its later tasks and questions. */
export function freshLab(site: CourseFile, id: string): LabSettings {
  const {
    opensWith,
    points,
    questions = [],
  } = labsOf({ course: site }).find(({ lab }) => lab.id === id)?.lab ?? {};
  const isOfLab = ([name]: [string, number]): boolean => !questions.some((question) => question.id === name);
  const kept = {
    ...points,
    questions: Object.fromEntries(Object.entries(points?.questions ?? {}).filter(isOfLab)),
  };
  return labSettings.parse({ id, opensWith, points: kept });
}

export function addLab(draft: Draft, unit: number, fresh: LabSettings): Draft {
  const lab = draft.setAside.find(({ id }) => id === fresh.id) ?? fresh;
  const added = withValue(
    draft,
    ['course', 'units', unit, 'labs', draft.course.units[unit].labs.length],
    lab,
  );
  return { ...added, setAside: draft.setAside.filter((other) => other !== lab) };
}

export function removeLab(draft: Draft, lab: LabSettings): Draft {
  const units = draft.course.units.map((unit) => ({
    ...unit,
    labs: unit.labs.filter(({ id }) => id !== lab.id),
  }));
  return { ...withUnits(draft, units), setAside: [...draft.setAside, lab] };
}

/** Moves a lab one place, from the end of one unit into the next if need be. */
export function moveLab(draft: Draft, id: string, by: 1 | -1): Draft {
  const units = draft.course.units.map((unit) => ({ ...unit, labs: [...unit.labs] }));
  const u = units.findIndex(({ labs }) => labs.some((lab) => lab.id === id));
  const { labs } = units[u];
  const at = labs.findIndex((lab) => lab.id === id);
  const target = labs[at + by] ? labs : units[u + by]?.labs;
  if (!target) return draft;
  const [lab] = labs.splice(at, 1);
  target.splice(target === labs ? at + by : by > 0 ? 0 : target.length, 0, lab);
  return withUnits(draft, units);
}

export function addUnit(draft: Draft): Draft {
  return withUnits(draft, [...draft.course.units, { title: 'A new unit', description: '', labs: [] }]);
}

export function removeUnit(draft: Draft, unit: number): Draft {
  const { units } = draft.course;
  return {
    ...withUnits(draft, units.toSpliced(unit, 1)),
    setAside: [...draft.setAside, ...units[unit].labs],
  };
}

export function moveUnit(draft: Draft, unit: number, by: 1 | -1): Draft {
  const { units } = draft.course;
  return units[unit + by]
    ? withUnits(draft, units.with(unit, units[unit + by]).with(unit + by, units[unit]))
    : draft;
}
