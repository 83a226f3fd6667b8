import type { DataRole, LabDefinition } from '../labkit/definition';
import type { LabSources } from '../labkit/sources';
import type { CourseFile } from './course-file';

// What a built site holds for the page to fetch: course/index.json, and course/labs/<id>.json for each lab.
// All HTML in them is typeset from the instructor's own Markdown.

export interface TaskText {
  /** The name of the function that the student writes. */
  id: string;
  title: string;
  briefHtml: string;
  hintsHtml: string[];
}

export interface QuestionText {
  /** Answers are saved under it. */
  id: string;
  title: string;
  promptHtml: string;
}

export interface LabText {
  readingHtml: string;
  tasks: TaskText[];
  questions: QuestionText[];
}

export type RoleManifest = Omit<DataRole, 'simulated'> & {
  simulated?: { label: string; dependsOn?: string[] };
};

/** A lab's definition without its functions. */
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

export interface LabEntry {
  id: string;
  /** Its place in the course, from 1. */
  number: number;
  title: string;
  summary: string;
  tasks: string[];
  questions: string[];
  /** The shelf behind each of its data roles. */
  shelves: Record<string, string>;
}

export interface CourseIndex extends Pick<CourseFile, 'title' | 'description' | 'solutions'> {
  units: { title: string; description: string; labs: LabEntry[] }[];
}
