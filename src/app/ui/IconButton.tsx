import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

interface Props extends ComponentProps<'button'> {
  label: string;
  icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, ...button }: Props): ReactElement {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...button}>
      <Icon aria-hidden />
    </button>
  );
}
