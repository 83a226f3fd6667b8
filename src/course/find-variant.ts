import { InputError } from '../common/input-error';
import type { NumberParameter, Variant } from '../lab/definition';
import { resolveParameters } from '../lab/parameters';
import { tellsApart, variantSettings } from '../lab/variant';
import { linspace } from '../numerics/arrays';
import type { Lab } from '../runtime/load/lab';
import { runLab } from '../runtime/run/run';
import type { LabManifest } from './bundle';

const POINTS_TRIED = 5;

/** The range of a variant's parameter: from ⅔ to 1½ times its default, within the slider's range. */
function rangeAround({ default: usual, min, max, slider = [min, max] }: NumberParameter): [number, number] {
  const ends = usual ? [usual / 1.5, usual * 1.5].sort((a, b) => a - b) : slider;
  return [Math.max(slider[0], ends[0]), Math.min(slider[1], ends[1])];
}

/** The lab's own variant, or else the first parameter and value that tell students apart. A lab with no number to set has none. */
export function variantOf(lab: Lab, manifest: LabManifest): Variant | undefined {
  if (manifest.variant !== undefined) return manifest.variant ?? undefined;
  const numbers = Object.entries(manifest.parameters).filter(
    (entry): entry is [string, NumberParameter] => entry[1].kind === 'number' && !entry[1].view,
  );
  for (const [parameter, given] of numbers.filter(([, { integer }]) => !integer)) {
    const variant = { parameter, range: rangeAround(given), value: '' };
    try {
      const runs = Array.from(
        linspace(...variant.range, POINTS_TRIED),
        (at) =>
          runLab(lab, {
            params: resolveParameters(manifest, variantSettings(manifest, variant, at)),
          }).result().values,
      );
      const value = Object.keys(manifest.quantities ?? {}).find((name) =>
        tellsApart(runs.map((values) => values[name])),
      );
      if (value) return { ...variant, value };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  if (numbers.length === 0) return undefined;
  throw new InputError(
    `labs/${lab.id}/lab.ts: the course has variants, but no parameter was found that moves a value in quantities. Name one, as in variant: { parameter: '${numbers[0][0]}', range: [1, 2], value: '…' }.`,
  );
}
