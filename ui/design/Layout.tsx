import type { ReactNode } from 'react';
import './Layout.css';

interface Props {
  /** A step on the spacing scale. */
  gap?: 1 | 2 | 3 | 4 | 5 | 6;
  children: ReactNode;
}

export function Stack({ gap = 4, children }: Props): ReactNode {
  return (
    <div className="stack" data-gap={gap}>
      {children}
    </div>
  );
}

/** Side by side, and wrapping when the text is large. `spread` pushes the last item to the far end. */
export function Row({ gap = 3, spread = false, children }: Props & { spread?: boolean }): ReactNode {
  return (
    <div className="row" data-gap={gap} data-spread={spread || undefined}>
      {children}
    </div>
  );
}

/** Two columns where the nearest container has room for them. */
export function Columns({ children }: Pick<Props, 'children'>): ReactNode {
  return <div className="columns">{children}</div>;
}
