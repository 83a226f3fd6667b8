import { describeFailure, failureText } from '../../../runtime/load/failure';
import { Stopped } from '../../services/sandbox/watched-worker';
import type { LabState } from './lab-state';
import type { OpenLab } from './open-lab';

/** Of the lines typed and their replies. Older ones make room. */
const LINES_KEPT = 200;
const FIGURES_KEPT = 8;

/** Runs a line typed into the console, beside the code in the pane. */
export async function evaluateInput({ state, runner, code, params }: OpenLab, input: string): Promise<void> {
  const print = (line: Omit<LabState['console'][number], 'source'>): void => {
    const { console } = state.getState();
    const old = new Set(console.filter(({ source }) => source === 'console').slice(0, -LINES_KEPT));
    state.setState({ console: [...console.filter((one) => !old.has(one)), { ...line, source: 'console' }] });
  };
  print({ level: 'log', text: input, isInput: true });
  const { adviceOn, guardLoops } = await import('./own-code');
  // Here a name needs no declaration, and the library no import.
  const advice = adviceOn(input).filter(({ message }) => !message.includes('must be declared'));
  try {
    const plotted = await runner.aside((sandbox) =>
      sandbox.evaluate(guardLoops(input), guardLoops(code), params),
    );
    for (const { message } of advice)
      if (!message.startsWith('There is no ')) print({ level: 'warn', text: message });
    const others = state
      .getState()
      .consoleFigures.filter(({ title }) => !plotted.some((figure) => figure.title === title));
    const figures = plotted.map((figure) => ({ ...figure, id: `${figure.id}:console` }));
    if (figures.length > 0)
      state.setState({ consoleFigures: [...figures, ...others].slice(0, FIGURES_KEPT) });
  } catch (error) {
    if (error instanceof Stopped) return print({ level: 'error', text: 'Stopped.' });
    const failure = describeFailure(error);
    const [, missing] = /^ReferenceError: (\w+)/.exec(failure.message) ?? [];
    const cause = advice.find(({ start, message }) =>
      missing ? input.startsWith(missing, start) : !message.startsWith('There is no '),
    );
    print({
      level: 'error',
      text:
        cause?.message.replace(/, and import it from '.*'/, '') ??
        (failure.isEndless ? failure.message : failureText(failure)),
    });
  }
}
