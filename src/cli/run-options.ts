import { InputError } from '../common/input-error';
import type { CourseDefinition } from '../course/settings';
import type { ImportOptions } from '../formats/files/reader';
import type { ParameterValues } from '../lab/definition';
import { lookUp, readParameter, resolveParameters } from '../lab/parameters';
import type { RoleFiles } from './role-data';

export interface RunOptions {
  course?: string;
  preset?: string;
  set?: string[];
  data?: string[];
  import?: string[];
  script?: string;
  json?: boolean;
  out?: string;
  notebook?: string;
  student?: string;
  name?: string;
  timeout: string;
}

function split(text: string, pattern: RegExp, usage: string): string[] {
  const parts = pattern.exec(text)?.slice(1);
  if (!parts) throw new InputError(`"${text}" does not have the form ${usage}.`);
  return parts;
}

export function paramsOf(lab: CourseDefinition, { set = [], preset }: RunOptions): ParameterValues {
  const settings = set.map((setting): [string, unknown] => {
    const [name, text] = split(setting, /^([^=]+)=(.*)$/s, '--set name=value');
    return [name, readParameter(lookUp(lab.parameters, name, 'parameter'), text)];
  });
  return resolveParameters(lab, Object.fromEntries(settings), preset);
}

export function roleFilesOf(options: RunOptions): RoleFiles {
  const paths = new Map<string, string[]>();
  for (const entry of options.data ?? []) {
    const [role, path] = split(entry, /^([^=]+)=(.+)$/s, '--data role=FILE');
    paths.set(role, [...(paths.get(role) ?? []), path]);
  }
  const imports = new Map<string, ImportOptions>();
  for (const entry of options.import ?? []) {
    const [role, option, value] = split(entry, /^([^.=]+)\.([^=]+)=(.*)$/s, '--import role.option=value');
    imports.set(role, { ...imports.get(role), [option]: value });
  }
  return { paths: Object.fromEntries(paths), imports: Object.fromEntries(imports) };
}
