import * as z from 'zod';
import type { TaskCheck } from '../lab/checks';
import type * as types from '../lab/definition';

// What lab.ts and checks.ts may export, for authors whose editor does not check the types.

/** Takes exactly the fields of a type, so that the compiler keeps the two in step. */
function fieldsOf<Type>(shape: Record<keyof Type, z.ZodType>): z.ZodObject {
  return z.strictObject(shape);
}

const text = z.string();
const label = z.string().min(1);
const flag = z.boolean().optional();
const names = z.array(text).optional();
const callable = z.function();
const byName = (entry: z.ZodType): z.ZodType => z.record(text, entry);
const condition = byName(z.union([text, z.boolean()]));

const anyParameter = {
  label,
  symbol: text.optional(),
  help: text.optional(),
  advanced: flag,
  view: flag,
  when: byName(z.union([text, z.boolean(), z.array(text)])).optional(),
};
const range = { min: z.number(), max: z.number(), unit: text.optional() };

const parameter = z.discriminatedUnion('kind', [
  fieldsOf<types.NumberParameter>({
    ...anyParameter,
    ...range,
    kind: z.literal('number'),
    default: z.number().nullable(),
    automatic: text.optional(),
    integer: flag,
    slider: z.tuple([z.number(), z.number()]).optional(),
    step: z.number().positive().optional(),
    log: flag,
  }),
  fieldsOf<types.ChoiceParameter>({
    ...anyParameter,
    kind: z.literal('choice'),
    default: text,
    options: byName(label),
  }),
  fieldsOf<types.SwitchParameter>({ ...anyParameter, kind: z.literal('switch'), default: z.boolean() }),
  fieldsOf<types.TextParameter>({ ...anyParameter, kind: z.literal('text'), default: text }),
  fieldsOf<types.TableParameter>({
    ...anyParameter,
    ...range,
    kind: z.literal('table'),
    default: z
      .record(text, z.array(z.number()))
      .refine((columns) => Object.keys(columns).length > 0, 'this needs a column'),
  }),
]);

const role = fieldsOf<types.DataRole>({
  kind: text,
  label,
  help: text,
  optional: flag,
  onlyCompared: flag,
  independent: flag,
  shelf: text.optional(),
  needs: z.enum(['U', 'V', 'W', 'pair']).optional(),
  files: names,
  alternatives: z.array(z.strictObject({ when: condition, files: z.array(text) })).optional(),
  simulated: z.strictObject({ label, dependsOn: names, make: callable }).optional(),
});

export const definitionSchema = fieldsOf<types.LabDefinition>({
  title: label,
  summary: text,
  parameters: byName(parameter),
  presets: byName(z.strictObject({ label, params: byName(z.unknown()), group: text.optional() })).optional(),
  compare: names,
  mainValues: names,
  data: byName(role).optional(),
  quantities: byName(
    fieldsOf<types.Quantity>({ label, symbol: text.optional(), unit: text.optional() }),
  ).optional(),
  tables: byName(text).optional(),
  live: flag,
  variant: fieldsOf<types.Variant>({
    parameter: text,
    range: z.tuple([z.number(), z.number()]),
    value: text,
    params: byName(z.unknown()).optional(),
  }).nullish(),
});

export const checksSchema = byName(
  fieldsOf<TaskCheck<() => unknown>>({
    examples: z.array(z.array(z.unknown())),
    generate: callable,
    mistakes: z.array(z.strictObject({ message: label, result: callable })).optional(),
    mayNotCall: z.strictObject({ names: z.array(text.regex(/^\w+$/)), reason: label }).optional(),
    oracle: z.strictObject({ name: label, result: callable }).optional(),
    tolerance: z.number().min(0).optional(),
    reals: z.array(text).optional(),
  }),
);
