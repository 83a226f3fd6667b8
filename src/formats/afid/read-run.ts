import { InputError } from '../../common/input-error';
import { counted, formatNumber } from '../../common/words';
import type { AfidRun, History } from '../../physics/afid/run';
import type { AfidSettings } from '../../physics/afid/settings';
import { withHdf5 } from '../hdf5/open';
import { requireKnownOptions } from '../hdf5/options';
import { ImportQuestion, type ImportOptions, type PreviewField, type Reader } from '../reader';
import { unpack } from '../archives';
import { readBouIn } from './bou-in';
import { findFile } from './files';
import { readGridFile, type GridFile } from './grid-file';
import { listContents, readMeans, type Contents } from './means-file';
import { requireSameRun, resolveSettings, SETTING_OPTIONS } from './settings';

const MAX_VALUES = 20_000_000;
const MAX_PROFILES = 300_000;

const SAMPLE_OPTIONS = {
  every: { label: 'Read one sample in', help: 'Thins a long run.' },
  lastSample: { label: 'Last sample to read', help: 'Cuts off the end of a run that blew up.' },
};
type SampleOption = keyof typeof SAMPLE_OPTIONS;

function settingsOfFiles(
  { grid, refinedGrid = grid, ym, zm }: GridFile,
  { needed }: Contents,
): Partial<AfidSettings> {
  const period = (centres: Float64Array): number => centres[0] + centres[centres.length - 1];
  return {
    NXM: grid.xm.length,
    NYM: ym.length,
    NZM: zm.length,
    MULTIRES: Number(refinedGrid !== grid),
    NXMR: refinedGrid.xm.length,
    ALX3: grid.xc[grid.xm.length],
    YLEN: period(ym),
    ZLEN: period(zm),
    FLAGSAL: Number(needed.includes('Sbar')),
    FLAGPF: Number(needed.includes('phibar')),
  };
}

/** The earliest needed profile with a value that is not finite. */
function firstBlowUp(
  means: Record<string, History>,
  needed: string[],
): { name: string; n: number } | undefined {
  const faults = needed.map((name) => ({
    name,
    n: means[name].profiles.findIndex((profile) => !profile.every(Number.isFinite)),
  }));
  return faults.filter(({ n }) => n >= 0).sort((a, b) => a.n - b.n)[0];
}

function sampleFields(options: ImportOptions, needed?: SampleOption): PreviewField[] {
  return Object.entries(SAMPLE_OPTIONS)
    .filter(([option]) => option === needed || options[option])
    .map(([option, words]) => ({
      option,
      ...words,
      value: options[option] ?? '',
      needed: option === needed,
    }));
}

/** Reads means.h5, cordin_info.h5 and bou.in, and passes over the rest of a run's folder. */
export const readAfidRun: Reader<AfidRun> = async (given, options, control = {}) => {
  requireKnownOptions(options, [...SETTING_OPTIONS, ...Object.keys(SAMPLE_OPTIONS)]);
  const files = await unpack(given, control);
  const meansFile = findFile(files, 'means.h5', /means.*\.(h5|hdf5)$/i);
  if (!meansFile)
    throw new InputError("means.h5 is missing: it holds the profiles. Add it from the run's outputdir.");
  const gridFile = await readGridFile(files, meansFile.name);
  const bouFile = findFile(files, 'bou.in', /^bou.*\.in(\.txt)?$/i);
  const bouIn = bouFile && (await readBouIn(bouFile));

  return withHdf5(meansFile, (file) => {
    const warnings: string[] = [];
    const contents = listContents(file, warnings);
    const known = settingsOfFiles(gridFile, contents);
    const extras = [known.FLAGSAL ? ', with salinity' : '', known.FLAGPF ? ', with a phase field' : ''].join(
      '',
    );
    const facts = [`AFiD-MuRPhFi${extras}`, `${known.NXM} × ${known.NYM} × ${known.NZM} cells`];
    const { settings, fields } = resolveSettings(known, bouIn, options, facts);
    const ask = (option: SampleOption, message: string): ImportQuestion =>
      new ImportQuestion(message, { facts, fields: [...fields, ...sampleFields(options, option)] });

    const [every, lastSample] = (['every', 'lastSample'] as const).map((option) => {
      const least = option === 'every' ? 1 : contents.samples[0];
      const value = options[option]?.trim() ? Number(options[option]) : undefined;
      if (value === undefined || (Number.isInteger(value) && value >= least)) return value;
      throw ask(option, `The option ${option} must be a whole number, at least ${least}.`);
    });
    const wanted = contents.samples.filter(
      (sample, n) => n % (every ?? 1) === 0 && sample <= (lastSample ?? Infinity),
    );
    const profiles = wanted.length * contents.paths.size;
    const excess = Math.max(
      profiles / MAX_PROFILES,
      (profiles * Math.max(known.NXM ?? 0, known.NXMR ?? 0)) / MAX_VALUES,
    );
    if (excess > 1) {
      const limit = `${counted(MAX_PROFILES, 'profile')} or ${counted(MAX_VALUES, 'value')}`;
      throw ask(
        'every',
        `${file.name} holds more than ${limit}. Set every to ${Math.ceil(excess * (every ?? 1))} to thin it.`,
      );
    }

    const { samples, means } = readMeans(file, { ...contents, samples: wanted }, gridFile, warnings, control);
    if (bouIn) requireSameRun(bouIn, known);
    const blowUp = firstBlowUp(means, contents.needed);
    if (blowUp) {
      const fault = `${file.name}: ${blowUp.name} is NaN or infinite at sample ${samples[blowUp.n]}, so the run blew up.`;
      if (blowUp.n === 0) throw new InputError(`${fault} It has no sound sample.`);
      throw ask(
        'lastSample',
        `${fault} Set lastSample to ${samples[blowUp.n - 1]} to read what came before.`,
      );
    }

    if (settings.MELT)
      warnings.push(
        `${bouIn?.name} sets MELT, so the lower wall's values vary. Gradients there take them as fixed.`,
      );
    if (settings.IBM)
      warnings.push(`${bouIn?.name} sets IBM. The drag of the immersed bodies will show in the residual.`);
    const time = Float64Array.from(samples, (sample) => sample * settings.TOUT);
    const label =
      bouIn?.label ??
      `AFiD run in ${meansFile.name}, Ra = ${Number(settings.RAYT.toPrecision(3)).toExponential().replace('+', '')}, Pr = ${formatNumber(settings.PRAT, 3)}`;
    facts.push(
      `${counted(time.length, 'sample')}, t = ${formatNumber(time[0])} to ${formatNumber(time[time.length - 1])}`,
    );
    return {
      data: { label, settings, grid: gridFile.grid, refinedGrid: gridFile.refinedGrid, time, means },
      warnings,
      preview: { facts, fields: [...fields, ...sampleFields(options)] },
    };
  });
};
