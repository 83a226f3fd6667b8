import type { ReactElement } from 'react';
import { counted, listed } from '../../../common/words';
import { useBuilder, useDraft } from '../../state/builder/builder';
import { labsOf } from '../../state/builder/draft';

/** A lab's hours, what it builds on, and which of that the draft does not teach before it. */
export function LabFacts({ id }: { id: string }): ReactElement {
  const { stock, titleOf } = useBuilder();
  const { hours, buildsOn = [] } = stock.kit.teaching.labs[id] ?? {};
  const order = labsOf(useDraft()).map(({ lab }) => lab.id);
  const before = order.includes(id) ? order.slice(0, order.indexOf(id)) : order;
  const named = buildsOn.map(
    (other) =>
      `“${titleOf(other)}”${before.includes(other) ? '' : order.includes(other) ? ' (which comes later)' : ' (not in the course)'}`,
  );
  return (
    <p className="muted">
      {hours && `About ${counted(hours, 'hour')}. `}
      {named.length > 0 && `It builds on ${listed(named)}.`}
    </p>
  );
}
