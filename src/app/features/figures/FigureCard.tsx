import { Ellipsis, Maximize2, RotateCcw, X, ZoomOut } from 'lucide-react';
import { lazy, Suspense, useMemo, useState, type ReactElement } from 'react';
import { plainNotation } from '../../../common/notation';
import type { Figure } from '../../../lab/figure';
import { useTheme } from '../../services/theme';
import { useLab, useLabState } from '../../state/lab/lab-context';
import type { FigureView } from '../../state/lab/lab-state';
import { removePlot } from '../../state/lab/kept-figures';
import { DataTable } from '../../ui/DataTable';
import { Dialog } from '../../ui/Dialog';
import { IconButton } from '../../ui/IconButton';
import { Menu } from '../../ui/Menu';
import { Notation } from '../../ui/Notation';
import { boxNotes } from './box/notes';
import { useDrawable } from './box/use-drawable';
import type { ComparedFigure } from './compared-figures';
import { figureNumbers } from './figure-numbers';
import { legendEntries, seriesAt } from './layers';
import { Legend } from './Legend';
import { PALETTES } from './palette';
import { Plot } from './Plot';
import { Scrubber } from './Scrubber';
import { canSwitchScale, drawingOf, hidesPoints, zoomKey } from './view';

const BoxPlot = lazy(async () => ({ default: (await import('./box/BoxPlot')).BoxPlot }));

const FORMATS = ['png', 'svg', 'csv'] as const;
const AS_GIVEN: FigureView = {};
/** A figure with this many curves needs more than half the workbench's width. */
const MANY_CURVES = 7;

function needsWidth(figure: Figure): boolean {
  const series = seriesAt(figure);
  const hasMap = figure.z !== undefined || series.some((one) => one.kind === 'heatmap' && !one.showValues);
  return (
    figure.wide ??
    (hasMap || series.filter(({ legend, kind }) => legend !== false && kind !== 'rose').length >= MANY_CURVES)
  );
}

export function FigureCard(props: ComparedFigure & { isEnlarged?: boolean }): ReactElement {
  const { number, others, isEnlarged } = props;
  const figure = useDrawable(props.figure);
  const lab = useLab();
  const palette = PALETTES[useTheme()];
  const view = useLabState(({ figureViews }) => figureViews[figure.id]) ?? AS_GIVEN;
  const isFromConsole = useLabState(({ consoleFigures }) =>
    consoleFigures.some(({ id }) => id === figure.id),
  );
  const [dialog, setDialog] = useState<'enlarged' | 'numbers'>();
  const { all, isZoomed, ...drawing } = useMemo(
    () => drawingOf(figure, others, view, palette),
    [figure, others, view, palette],
  );

  const setView = (change: FigureView): void => lab.viewFigure(figure.id, change);
  const { hidden = [] } = view;
  // The table above the figures is the key to the pins. Here they are listed only where it is out of sight, or hidden.
  const entries = legendEntries(all).filter(
    ({ isPinned, label }) => !isPinned || isEnlarged || hidden.includes(label),
  );
  const lastFrame = (figure.frames?.labels.length ?? 0) - 1;
  const title = (
    <>
      <span className="figure-number">Figure {number}.</span> <Notation text={figure.title} />
    </>
  );
  const scales = (['x', 'y'] as const)
    .filter((name) => canSwitchScale(figure, name))
    .map((name) => {
      const scale = drawing.figure[name].scale === 'log' ? 'linear' : 'log';
      const label = `${scale === 'log' ? 'Logarithmic' : 'Linear'} ${name} axis`;
      return { label, onSelect: () => setView({ scales: { ...view.scales, [name]: scale } }) };
    });
  const exports = FORMATS.map((format) => ({
    label: `Save as ${format.toUpperCase()}`,
    // Exported pictures are printed, so they always use the light theme.
    onSelect: () =>
      void import('./export').then(({ exportFigure }) =>
        exportFigure(drawingOf(figure, others, view, PALETTES.light), `${lab.entry.id}-${figure.id}`, format),
      ),
  }));

  return (
    <figure
      className="card figure"
      data-size={needsWidth(figure) ? 'wide' : 'normal'}
      aria-label={plainNotation(figure.title)}
    >
      <header>
        {!isEnlarged && <h3>{title}</h3>}
        {isZoomed && (
          <IconButton label="Reset the zoom" icon={ZoomOut} onClick={() => setView({ zoom: undefined })} />
        )}
        {figure.z && view.camera && (
          <IconButton
            label="Reset the view"
            icon={RotateCcw}
            onClick={() => setView({ camera: undefined })}
          />
        )}
        {!isEnlarged && <IconButton label="Enlarge" icon={Maximize2} onClick={() => setDialog('enlarged')} />}
        <Menu
          items={[...scales, ...exports, { label: 'Show the numbers', onSelect: () => setDialog('numbers') }]}
        >
          <IconButton label="Axes, saving and numbers" icon={Ellipsis} />
        </Menu>
        {isFromConsole && !isEnlarged && (
          <IconButton
            label="Remove this figure"
            icon={X}
            // The next figure moves under the pointer, and must not take the second click of a double click.
            onClick={({ detail }) => detail < 2 && removePlot(lab, figure.id)}
          />
        )}
      </header>
      <Suspense fallback={<div className={figure.z ? 'plot box-plot' : 'plot'} />}>
        {figure.z ? (
          <BoxPlot {...drawing} onTurn={(camera) => setView({ camera })} />
        ) : (
          <Plot
            {...drawing}
            onPick={(params) => lab.pick(params)}
            onZoom={(ranges) =>
              setView({
                zoom: ranges && { ...(isZoomed && view.zoom), ...ranges, key: zoomKey(drawing.figure) },
              })
            }
          />
        )}
      </Suspense>
      {(entries.length > (figure.z ? 0 : 1) || entries.some(({ label }) => hidden.includes(label))) && (
        <Legend
          entries={entries}
          hidden={hidden}
          onToggle={(label) =>
            setView({
              hidden: hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label],
            })
          }
        />
      )}
      {figure.frames && (
        <Scrubber
          frames={figure.frames}
          frame={Math.min(view.frame ?? lastFrame, lastFrame)}
          // A scrubber that is left on the last frame stays on the last frame when a new run has more.
          onChange={(next) => setView({ frame: next === lastFrame ? undefined : next })}
        />
      )}
      <figcaption>
        <Notation text={figure.description} />{' '}
        {hidesPoints(figure, view) && 'A logarithmic axis leaves out the points at or below zero. '}
        {figure.z && boxNotes(drawing.layers, others)}
        {figure.source && (
          <span className="figure-source">
            Data: <Notation text={figure.source} />
          </span>
        )}
      </figcaption>
      {dialog && (
        <Dialog
          title={title}
          className={dialog === 'enlarged' ? 'full' : ''}
          onClose={() => setDialog(undefined)}
        >
          {dialog === 'enlarged' ? (
            <FigureCard {...props} isEnlarged />
          ) : (
            <DataTable title={figure.title} columns={figureNumbers(figure, drawing.layers)} />
          )}
        </Dialog>
      )}
    </figure>
  );
}
