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

export function QrCode({ src, label }: { src: string; label: string }): ReactNode {
  return <img className="qr-code" src={src} alt={label} />;
}
