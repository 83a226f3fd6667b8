import type { LabManifest } from '../../../course/bundle';
import type { Parameter, ParameterValues } from '../../../lab/definition';
import { holds, parameterProblem, resolveParameters } from '../../../lab/parameters';

/** Those of the settings that the lab accepts. */
export function allowedSettings({ parameters }: LabManifest, settings: ParameterValues): ParameterValues {
  const allowed = Object.entries(settings).filter(
    ([name, value]) => Object.hasOwn(parameters, name) && !parameterProblem(parameters[name], value),
  );
  return Object.fromEntries(allowed);
}

/** The saved settings over the defaults. One that the lab no longer allows is passed over, but stays saved. */
export function paramsOf(manifest: LabManifest, settings: ParameterValues): ParameterValues {
  return resolveParameters(manifest, allowedSettings(manifest, settings));
}

/** The parameters whose `when` holds, by name. */
export function applicableParameters(manifest: LabManifest, params: ParameterValues): [string, Parameter][] {
  return Object.entries(manifest.parameters).filter(([, { when = {} }]) => holds(when, params));
}

/** Numbers picked in a figure, moved into the ranges of their parameters. */
export function pickedSettings({ parameters }: LabManifest, picked: ParameterValues): ParameterValues {
  const settings: Record<string, number> = {};
  for (const [name, parameter] of Object.entries(parameters)) {
    const value = picked[name];
    if (parameter.kind !== 'number' || typeof value !== 'number') continue;
    const { min, max, integer } = parameter;
    settings[name] = Math.min(max, Math.max(min, integer ? Math.round(value) : value));
  }
  return settings;
}
