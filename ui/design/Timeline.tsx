import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Emblem } from './Emblem.tsx';
import type { Tone } from './tone.ts';
import './Timeline.css';

export interface Moment {
  id: string;
  icon: LucideIcon;
  tone?: Tone;
  text: string;
  note: ReactNode;
  /** A turning point, among the steps that led to it. */
  strong?: boolean;
}

export function Timeline({ moments }: { moments: readonly Moment[] }): ReactNode {
  return (
    <ol>
      {moments.map(({ id, icon, tone, text, note, strong }) => (
        <li key={id} className="moment">
          <Emblem icon={icon} tone={tone} size="s" />
          <div>
            <p>{strong ? <strong>{text}</strong> : text}</p>
            <div className="muted">{note}</div>
          </div>
        </li>
      ))}
    </ol>
  );
}
