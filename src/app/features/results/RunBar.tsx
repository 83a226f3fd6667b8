import { Pause, Pin, Play, RotateCcw, Square, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLab, useLabState } from '../../state/lab/lab-context';
import { isBusy } from '../../state/lab/lab-state';
import { MAX_PINS, pinOf, runLabels } from '../../state/lab/pins';
import { useLasting } from '../../state/lab/use-lasting';
import { Notation } from '../../ui/Notation';
import { plainNotation } from '../../../common/notation';

function Progress(): ReactElement | undefined {
  const { runner } = useLab();
  const activity = useLabState((state) => state.activity);
  if (!activity) return undefined;
  return (
    <>
      <label className="run-progress">
        {activity.name} <progress value={activity.progress} />
      </label>
      <button className="button" onClick={() => runner.stop()}>
        <Square aria-hidden /> Stop
      </button>
    </>
  );
}

function LiveButtons({ live }: { live?: 'playing' | 'paused' }): ReactElement {
  const { runner } = useLab();
  const isPlaying = live === 'playing';
  return (
    <>
      <button
        className="button primary"
        hidden={!live}
        onClick={() => (isPlaying ? runner.pause() : runner.resume())}
      >
        {isPlaying ? <Pause aria-hidden /> : <Play aria-hidden />} {isPlaying ? 'Pause' : 'Resume'}
      </button>
      <button className="button" onClick={() => runner.restart()}>
        <RotateCcw aria-hidden /> Restart
      </button>
    </>
  );
}

export function RunBar(): ReactElement {
  const lab = useLab();
  const { bundle } = lab;
  const shown = useLabState((now) => now.shown);
  const pins = useLabState((now) => now.pins);
  const live = useLabState((now) => now.live);
  const isSlow = useLasting(isBusy);
  const labels = shown && pins.length > 0 ? runLabels(bundle.manifest, [pinOf(shown), ...pins]).slice(1) : [];

  return (
    <div className="run-bar">
      {bundle.manifest.live && <LiveButtons live={live} />}
      <button
        className="button quiet"
        title="Keep this run in the figures, to compare the next with"
        disabled={!shown || pins.length >= MAX_PINS}
        onClick={() => shown && lab.pin([pinOf(shown)])}
      >
        <Pin aria-hidden /> Pin this run
      </button>
      {labels.map((label, index) => (
        <button
          key={index}
          className="button pin"
          aria-label={`Unpin ${plainNotation(label)}`}
          onClick={() => lab.unpin(index)}
        >
          <span>
            <Notation text={label} />
          </span>
          <X aria-hidden />
        </button>
      ))}
      {isSlow && <Progress />}
    </div>
  );
}
