import { bundleOf, openLab } from './labs';

/** The names of a lab that others may depend on, given its default result. */
export function namesOf(id, { values, tables }) {
  const lab = openLab(id);
  const { parameters, presets = {}, data = {} } = lab.definition;
  const optionsOf = (name) => Object.keys(parameters[name].options ?? {}).join('|');
  const lists = {
    parameters: Object.keys(parameters).map((name) => [name, optionsOf(name)].filter(Boolean).join('=')),
    presets: Object.keys(presets),
    roles: Object.keys(data),
    values: Object.keys(values),
    ...Object.fromEntries(
      Object.entries(tables).map(([name, table]) => [`table ${name}`, Object.keys(table)]),
    ),
    tasks: lab.tasks.map((task) => `${task}(${lab.cut.parameters[task]})`),
    questions: bundleOf(id).questions.map((question) => question.id),
    exports: Object.keys(lab.reference),
    imports: Object.keys(lab.sources.files).filter(
      (path) => path.endsWith('/script.ts') && !path.startsWith(`${id}/`),
    ),
  };
  const lines = Object.entries(lists).filter(([, names]) => names.length > 0);
  return [id, ...lines.map(([kind, names]) => `  ${kind}: ${names.toSorted().join(' ')}`)].join('\n');
}
