import type { DataRole, LabDefinition, ParameterValues } from '../lab/definition';
import type { LabSources } from '../lab/sources';
import type { CourseFile, SolutionPolicy } from './course-schema';

// What a built site holds for the page to fetch: course/index.json, and course/labs/<id>.json for each lab.
// All HTML in them is typeset from the instructor's own Markdown.

export interface EntryText {
  /** A task's id is the name of its function. A question's id is the key under which its answer is saved. */
  id: string;
  title: string;
  /** An optional entry is worth no points unless the course gives it some by name. */
  isOptional: boolean;
}

/** The question that a course with `variants` adds to a lab, whose case follows from the student's ID. */
export const VARIANT_QUESTION = 'your-case';

export interface TaskText extends EntryText {
  briefHtml: string;
  hintsHtml: string[];
}

export interface QuestionText extends EntryText {
  promptHtml: string;
}

/** A function in Python that a lab gives its tasks in a notebook. */
export interface PythonFunction {
  name: string;
  code: string;
  /** The earlier lab in which this function is a task. */
  taskOf?: string;
}

/** What is seldom needed of a lab. It is fetched from course/labs/<id>.source.json when asked for. */
export interface LabSource {
  /** Its text as it was written, for a notebook. */
  markdown: string;
  helpers: PythonFunction[];
  /** The SVG files beside it, by name. */
  diagrams: Partial<Record<string, string>>;
  /** Its starters in earlier releases, newest first. A SCORM platform holds code as its difference from one. */
  releasedStarters: string[];
}

export interface LabText {
  readingHtml: string;
  referencesHtml: string;
  tasks: TaskText[];
  questions: QuestionText[];
}

export interface CourseRole extends DataRole {
  /** The import options that its `files` are read with. */
  options?: Record<string, string>;
}

export type RoleManifest = Omit<CourseRole, 'simulated'> & {
  simulated?: { label: string; dependsOn?: string[] };
};

/** A lab's definition with the course's defaults and data, and without its functions. */
export type LabManifest = Omit<LabDefinition, 'data'> & { data?: Record<string, RoleManifest> };

export interface LabBundle extends LabText {
  id: string;
  manifest: LabManifest;
  sources: LabSources;
  starter: string;
  /** Each task's finished function; none where the course withholds them. */
  solutions: Record<string, string>;
  /** The starters of other labs whose scripts this one imports, for the editor to take their types from. */
  importedStarters: Record<string, string>;
}

/** What each task and each question of a lab is worth, by its id. */
export interface LabPoints {
  tasks: Record<string, number>;
  questions: Record<string, number>;
}

export interface LabEntry {
  id: string;
  /** The lab's place in the course, counted from 1. */
  number: number;
  title: string;
  summary: string;
  /** Whether course/labs/<id>.svg holds a picture for its card. */
  hasPicture?: boolean;
  tasks: string[];
  questions: string[];
  points: LabPoints;
  /** An ISO date, perhaps with a time and a zone. */
  due?: string;
  weight?: number;
  /** The settings that the page opens with, for a student who has no saved work here. */
  openingParams?: ParameterValues;
  solutions: SolutionPolicy;
  /** The key under which the user's files for each data role are stored. Labs share files through it. */
  storeKeys: Record<string, string>;
}

export interface CourseIndex extends Pick<
  CourseFile,
  'title' | 'description' | 'embed' | 'notebooks' | 'publicRecords'
> {
  units: { title: string; description: string; labs: LabEntry[] }[];
}
