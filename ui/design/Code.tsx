import type { ReactNode } from 'react';
import './Code.css';

/** Characters that are compared or copied one by one. `large` is for reading across a desk. */
export function Code({ large, children }: { large?: boolean; children: string }): ReactNode {
  return (
    <code className="code" data-large={large || undefined} translate="no">
      {children}
    </code>
  );
}

export function inGroups(text: string, size: number): string {
  return (text.replace(/\s/g, '').match(new RegExp(`.{1,${String(size)}}`, 'g')) ?? []).join(' ');
}

interface QrProps {
  src: string;
  label: string;
  /** It holds a lot, so a camera needs it larger. */
  dense?: boolean;
  /** What to do with it. */
  children: ReactNode;
}

export function QrCode({ src, label, dense, children }: QrProps): ReactNode {
  return (
    <div className="qr">
      <img className="qr-code" data-dense={dense || undefined} src={src} alt={label} />
      <div className="stack" data-gap={2}>
        {children}
      </div>
    </div>
  );
}
