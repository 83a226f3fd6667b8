import * as Dropdown from '@radix-ui/react-dropdown-menu';
import type { ReactElement } from 'react';

interface Props {
  /** The button that opens it. */
  children: ReactElement;
  items: { label: string; onSelect: () => void }[];
}

export function Menu({ children, items }: Props): ReactElement {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content className="menu" align="end" sideOffset={4}>
          {items.map(({ label, onSelect }) => (
            <Dropdown.Item key={label} onSelect={onSelect}>
              {label}
            </Dropdown.Item>
          ))}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}
