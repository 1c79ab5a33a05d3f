import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Emblem } from './Emblem.tsx';
import type { Tone } from './tone.ts';
import './EmptyState.css';

interface Props {
  icon: LucideIcon;
  tone?: Tone;
  title: string;
  body: string;
  children?: ReactNode;
}

export function EmptyState({ icon, tone, title, body, children }: Props): ReactNode {
  return (
    <div className="empty-state">
      <Emblem icon={icon} tone={tone} size="l" />
      <h2>{title}</h2>
      <p className="muted">{body}</p>
      {children}
    </div>
  );
}
