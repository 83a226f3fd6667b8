import type { LabFile } from '../common/file-content';
import type { DataKind, DataKinds } from '../physics/data-kinds';
import type { Figure } from './figure';

interface ParameterBase {
  label: string;
  /** The symbol used in the text. `_{…}` and `^{…}` set subscripts and superscripts. */
  symbol?: string;
  /** One sentence on what it does. */
  help?: string;
  /** Folds the control away under "More settings". */
  advanced?: boolean;
  /** Only figures.ts reads it, so a change redraws without running the script again. */
  view?: boolean;
  /** Shows the control only while these other parameters have these values, or one of a list. */
  when?: Readonly<Record<string, string | boolean | readonly string[]>>;
}

export interface NumberParameter extends ParameterBase {
  kind: 'number';
  /** `null` leaves the choice to the script; `automatic` then says what it chooses. */
  default: number | null;
  automatic?: string;
  min: number;
  max: number;
  unit?: string;
  integer?: boolean;
  /** The useful part of the range, where that is less than all of it. */
  slider?: readonly [number, number];
  /** The slider's step. */
  step?: number;
  /** A logarithmic slider, for a positive range of several decades. */
  log?: boolean;
}

export interface ChoiceParameter extends ParameterBase {
  kind: 'choice';
  default: string;
  /** Each value, with its label. */
  options: Readonly<Record<string, string>>;
}

export interface SwitchParameter extends ParameterBase {
  kind: 'switch';
  default: boolean;
}

/** A name that only the data can confirm, such as a column's. A run offers the names in `choices`. */
export interface TextParameter extends ParameterBase {
  kind: 'text';
  default: string;
}

/** A small table that the student edits: columns of equal length. */
export interface TableParameter extends ParameterBase {
  kind: 'table';
  default: Readonly<Record<string, readonly number[]>>;
  unit?: string;
  min: number;
  max: number;
}

export type Parameter = NumberParameter | ChoiceParameter | SwitchParameter | TextParameter | TableParameter;
export type ParameterSet = Readonly<Record<string, Parameter>>;
export type ParameterValue = Parameter['default'];
export type ParameterValues = Readonly<Record<string, ParameterValue>>;

type ValueOf<P extends Parameter> = P extends NumberParameter
  ? number | (null extends P['default'] ? null : never)
  : P extends ChoiceParameter
    ? keyof P['options']
    : P extends SwitchParameter
      ? boolean
      : P extends TableParameter
        ? Record<keyof P['default'], number[]>
        : string;

/** The values of a set of parameters, each with its own type. */
export type Params<Set extends ParameterSet> = { readonly [Name in keyof Set]: ValueOf<Set[Name]> };

/** A place for the user's files. Built-in data fills the roles of a lab while the user gives none. */
export interface DataRole<Kind extends DataKind = DataKind> {
  kind: Kind;
  label: string;
  /** What to drop here. */
  help: string;
  /** The script copes without it. */
  optional?: boolean;
  /** Its built-in data suits any files of the other roles, and stays until it is given its own. */
  independent?: boolean;
  /** Nothing that a live lab remembers depends on it, so other files here do not start the flow again. */
  onlyCompared?: boolean;
  /** Roles with the same name here share the user's files across labs. By default, the role's name. */
  shelf?: string;
  /**
   * What a wind record must have here: only `U`; `V` or `W` as well; or a `pair`, a second record of the same time.
   * Only the public records that have it are offered. With `U` or `W`, the reader does not warn of an absent component.
   */
  needs?: 'U' | 'V' | 'W' | 'pair';
  /** Built-in files, by their path under public/. */
  files?: readonly string[];
  /** Other built-in files, each read in place of `files` while these parameters have these values. */
  alternatives?: readonly { when: Readonly<Record<string, string | boolean>>; files: readonly string[] }[];
  /** Built-in data made on the spot, and made again when a parameter in `dependsOn` changes. */
  simulated?: { label: string; dependsOn?: readonly string[]; make: (params: never) => DataKinds[Kind] };
}

/** How the page presents a value or a table's column. */
export interface Quantity {
  label: string;
  symbol?: string;
  unit?: string;
}

/** A question whose case differs from student to student: the value `value`, with `parameter` somewhere in `range`. */
export interface Variant {
  /** A number, or a table, whose first entry is then varied. */
  parameter: string;
  range: readonly [number, number];
  value: string;
  /** What else the case sets. */
  params?: ParameterValues;
}

export interface LabDefinition {
  title: string;
  /** One sentence for the home page. */
  summary: string;
  parameters: ParameterSet;
  /** Named cases. Each starts from the defaults. Those with a `group` are folded away under that heading. */
  presets?: Readonly<Record<string, { label: string; params: ParameterValues; group?: string }>>;
  /** The presets that one click draws together. */
  compare?: readonly string[];
  data?: Readonly<Record<string, { [Kind in DataKind]: DataRole<Kind> }[DataKind]>>;
  /** Values and columns, by name. The page shows only the values that are described here. */
  quantities?: Readonly<Record<string, Quantity>>;
  /** The values that stand above the figures while the rest are folded away. By default, the first four. */
  mainValues?: readonly string[];
  /** The title of each table. */
  tables?: Readonly<Record<string, string>>;
  /** `run` is a generator: the page draws what it yields, and can pause between yields. */
  live?: boolean;
  /** The question to ask in a course with `variants`. Without it, one is looked for by trying the lab's parameters. `null` asks none. */
  variant?: Variant | null;
}

/** Describes a lab. The types of its script's inputs follow from this. */
export function defineLab<const Definition extends LabDefinition>(definition: Definition): Definition {
  return definition;
}

type DataOf<Roles> = {
  readonly [Name in keyof Roles]: Roles[Name] extends { kind: infer Kind extends DataKind }
    ? DataKinds[Kind] | (Roles[Name] extends { optional: true } ? undefined : never)
    : never;
};

/** What a script's `run` receives. */
export interface Inputs<Lab extends LabDefinition = LabDefinition> {
  /** The values of the controls. */
  params: Params<Lab['parameters']>;
  /** The data, by role. */
  data: DataOf<Lab['data']>;
  /** Tells the reader of something doubtful, without stopping. */
  warn: (message: string) => void;
  /** Reports the share done, from 0 to 1. A long run must call it, or it is taken for an endless loop. */
  progress: (fraction: number) => void;
  /**
   * What `make` returned when last called under this name. It is called again when the code, the data or
   * an entry of `dependsOn` has changed.
   */
  remember: <Value>(name: string, dependsOn: readonly unknown[], make: () => Value) => Value;
  /** True on the page, where a live lab runs until it is paused; false on the command line. */
  interactive: boolean;
}

/** Numbers, with NaN or null for a missing one; or text. */
export type Column = ArrayLike<number | null> | readonly string[];

/** What a script's `run` returns. It may hold more, for the lab's figures to use. */
export interface Output {
  /** Single results. `null` stands for one that does not exist. */
  values?: Readonly<Record<string, number | boolean | string | null | undefined>>;
  /** Tables, each made of columns of equal length. */
  tables?: Readonly<Record<string, Readonly<Record<string, Column | undefined>> | undefined>>;
  /** Figures of your own, drawn after the lab's. */
  figures?: readonly Figure[];
  /** What each text parameter could be set to. */
  choices?: Readonly<Record<string, readonly string[]>>;
}

export type { LabFile };

/** Files that figures.ts can make from a run, on request. */
export interface Download {
  label: string;
  files: () => LabFile[];
  /** Also offers to open the files in another lab. */
  sendTo?: { lab: string; role: string };
}
