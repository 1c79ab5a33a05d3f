import type { ReactNode } from 'react';
import './Printable.css';

/** A sheet of paper. While one is on the screen, printing leaves out everything else. */
export function Printable({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="printable stack" data-gap={4}>
      {children}
    </div>
  );
}
