import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

export function Notice({ tone, children }: { tone: keyof typeof ICONS; children: ReactNode }): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <Icon role="img" aria-label={tone} />
      <div>{children}</div>
    </div>
  );
}
