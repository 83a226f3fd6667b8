import { InputError } from '../../common/input-error';
import { suggestion } from '../../common/words';
import type { ImportOptions } from '../reader';
import { POINT } from '../text/ascii';
import { DATE_ORDERS, DateReader, type DateOrder } from '../text/dates';
import { numberFromText } from '../text/numbers';
import { StampReader, stampKind } from '../text/stamps';
import { LAYOUTS, type Layout } from './layouts';
import { quoted } from './table';
import { SPEED_UNITS, speedUnit, temperatureUnit, TIME_UNITS, timeUnit } from './units';
import type { SpeedUnit, TemperatureUnit, TimeUnit } from './units';

/** As a column option: the file has no such column, or it is to be ignored. */
export const NONE = 'none';
export const DEFAULT_MAX_SPEED = 75;

export interface WindOptions {
  U?: string;
  V?: string;
  W?: string;
  T?: string;
  time?: string;
  direction?: string;
  rate?: number;
  start?: number;
  fileTime?: string;
  year?: number;
  dateOrder?: DateOrder;
  layout?: Layout;
  speedUnit?: SpeedUnit;
  temperatureUnit?: TemperatureUnit;
  timeUnit?: TimeUnit;
  maxSpeed?: number;
}

export type OptionName = keyof WindOptions;

function within(value: number, min: number, max: number): number | undefined {
  return value >= min && value <= max ? value : undefined;
}

function fractionOf(text: string): number {
  const [top, bottom = '1', ...rest] = text.replace(/\s*(Hz|m\/s)$/i, '').split('/');
  return rest.length > 0 ? NaN : numberFromText(top, POINT) / numberFromText(bottom, POINT);
}

function startOf(text: string): number | undefined {
  const dates = new DateReader();
  const time = new StampReader(dates).readText(text);
  return stampKind(text)?.startsWith('date') && !dates.doubtful ? time : undefined;
}

type Rule<Value> = [parse: (text: string) => Value | undefined, expected: string];
const column: Rule<string> = [(text) => text, 'a column'];
const oneOf = (names: readonly string[]): string => `one of ${names.join(', ')}`;

const RULES: { [Name in OptionName]-?: Rule<WindOptions[Name]> } = {
  U: column,
  V: column,
  W: column,
  T: column,
  time: column,
  direction: column,
  rate: [
    (text) => within(fractionOf(text), 1e-6, 1e6),
    'the samples per second, such as 10, and at most a million',
  ],
  start: [startOf, 'a date and time with the year first, such as 2015-04-14 12:00'],
  fileTime: [
    (text) => (/^([^{}]*\{(YYYY|MM|DD|DDD|HH|mm|ss)\})+[^{}]*$/.test(text) ? text : undefined),
    'a pattern made with {YYYY} {MM} {DD} {DDD} {HH} {mm} {ss}, such as G{DDD}{HH}{mm}',
  ],
  year: [(text) => (/^[12]\d{3}$/.test(text) ? Number(text) : undefined), 'a year of four digits'],
  dateOrder: [(text) => DATE_ORDERS.find((order) => order === text.toLowerCase()), oneOf(DATE_ORDERS)],
  layout: [(text) => LAYOUTS.find(({ id }) => id === text), oneOf(LAYOUTS.map(({ id }) => id))],
  speedUnit: [speedUnit, oneOf(Object.keys(SPEED_UNITS))],
  temperatureUnit: [
    (text) => (text === 'sound' ? text : temperatureUnit(text)),
    oneOf(['K', 'C', 'F', 'sound']),
  ],
  timeUnit: [timeUnit, oneOf(Object.keys(TIME_UNITS))],
  maxSpeed: [(text) => within(fractionOf(text), 1e-9, 1e9), 'a positive speed in m/s'],
};

/** The options that could be understood, and what is wrong with the others. An empty value is not set. */
export function parseOptions(given: ImportOptions): {
  options: WindOptions;
  faults: Map<OptionName, string>;
} {
  const options: Record<string, unknown> = {};
  const faults = new Map<OptionName, string>();
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, name))
      throw new InputError(
        `There is no import option ${quoted(name)}. ${suggestion(name, Object.keys(RULES))}`,
      );
    const text = value.trim();
    if (text === '') continue;
    const [parse, expected] = RULES[name as OptionName];
    options[name] = parse(text);
    if (options[name] === undefined)
      faults.set(name as OptionName, `${name} must be ${expected}, not ${quoted(text)}.`);
  }
  return { options, faults };
}
