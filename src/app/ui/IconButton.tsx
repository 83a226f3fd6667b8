import type { LucideIcon } from 'lucide-react';
import { useMemo, type ComponentProps, type ReactElement } from 'react';

interface Props extends ComponentProps<'button'> {
  label: string;
  icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, ...button }: Props): ReactElement {
  const icon = useMemo(() => <Icon aria-hidden />, [Icon]);
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...button}>
      {icon}
    </button>
  );
}
