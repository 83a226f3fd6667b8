import { Moon, Sun } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from '../ui/IconButton';
import { toggleTheme, useTheme } from './theme';
import './top-bar.css';

export function TopBar({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  const isDark = useTheme() === 'dark';
  return (
    <header className="top-bar">
      <a className="brand" href="#/" aria-label={`${title}: all labs`}>
        <img src="icon.svg" alt="" width={26} height={26} />
        <span>{title}</span>
      </a>
      <div className="top-bar-middle">{children}</div>
      <IconButton
        label={isDark ? 'Light theme' : 'Dark theme'}
        icon={isDark ? Sun : Moon}
        onClick={toggleTheme}
      />
    </header>
  );
}
