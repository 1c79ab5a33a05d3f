import { CircleCheck, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './tone.ts';
import './Notice.css';

const ICONS: Partial<Record<Tone, LucideIcon>> = {
  good: CircleCheck,
  caution: TriangleAlert,
  danger: TriangleAlert,
};

interface Props {
  tone?: Tone;
  icon?: LucideIcon;
  title?: string;
  /** Read out when it appears: `alert` at once, `status` at the next pause. */
  role?: 'alert' | 'status';
  children?: ReactNode;
}

export function Notice({ tone = 'accent', icon, title, role, children }: Props): ReactNode {
  const Icon = icon ?? ICONS[tone] ?? Info;
  return (
    <div className="notice" data-tone={tone} role={role}>
      <Icon aria-hidden />
      <div className="notice-body">
        {title && <strong>{title}</strong>}
        {children}
      </div>
    </div>
  );
}
