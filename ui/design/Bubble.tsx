import type { ReactNode } from 'react';
import './Bubble.css';

interface Props {
  ours: boolean;
  from: string;
  /** The time, and how far it has got. */
  note: string;
  tags?: ReactNode;
  children: string;
}

/** One message. Its text is only ever text: a link in it leads nowhere. */
export function Bubble({ ours, from, note, tags, children }: Props): ReactNode {
  return (
    <li className="bubble" data-ours={ours || undefined}>
      <p className="small">
        <strong>{from}</strong> <span className="muted">{note}</span>
      </p>
      {tags}
      <p className="bubble-text" dir="auto">
        {children}
      </p>
    </li>
  );
}

export function Bubbles({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ol className="stack" data-gap={2} aria-label={label}>
      {children}
    </ol>
  );
}
