import type { Layout } from 'plotly.js';
import { formatCsv } from '../../../formats/csv';
import { plainNotation, withUnit } from '../../../common/notation';
import { saveFile } from '../../ui/save-file';
import { boxImage } from './box/box-image';
import { figureNumbers } from './figure-numbers';
import { layoutOf } from './layout';
import { loadPlotly } from './load-plotly';
import { plotlyText } from './plotly-text';
import { tracesOf, type Drawing } from './traces';

const SIZE = { width: 720, height: 450 };

/** A figure as an image that stands alone, with its title, its source and its legend. Returns a data URL. */
export async function figureImage(drawing: Drawing, format: 'png' | 'svg'): Promise<string> {
  const { figure, palette } = drawing;
  if (figure.z) return boxImage(drawing, format, SIZE);
  const base = layoutOf(drawing, SIZE);
  const subtitle = { text: plotlyText(figure.source ?? ''), font: { size: 12, color: palette.muted } };
  const layout: Partial<Layout> = {
    ...base,
    // A picture cannot carry the page's typeface, and its text must be measured in the one that it is drawn in.
    font: { ...base.font, family: 'Helvetica, Arial, sans-serif' },
    title: {
      text: plotlyText(figure.title),
      subtitle,
      font: { size: 17, color: palette.ink },
      x: 0.02,
      xanchor: 'left',
    },
    margin: { l: 70, r: 30, t: 76, b: 56 },
    showlegend: true,
    legend: { orientation: 'h', y: -0.18, yanchor: 'top' },
  };
  const Plotly = await loadPlotly(drawing.layers);
  return Plotly.toImage(
    { data: tracesOf(drawing), layout },
    { format, ...SIZE, scale: format === 'png' ? 2 : 1 },
  );
}

export async function exportFigure(
  drawing: Drawing,
  name: string,
  format: 'png' | 'svg' | 'csv',
): Promise<void> {
  if (format === 'csv') {
    const columns = figureNumbers(drawing.figure, drawing.layers);
    const csv = formatCsv(
      columns.map(({ name: header, unit, cells }) => [plainNotation(withUnit(header, unit)), cells]),
    );
    saveFile(`${name}.csv`, csv);
  } else saveFile(`${name}.${format}`, await (await fetch(await figureImage(drawing, format))).blob());
}
