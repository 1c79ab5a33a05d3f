import type { ReactNode } from 'react';
import { Boundary } from '../../ui/design/Boundary.tsx';
import { TopBar } from './TopBar.tsx';
import './Doorway.css';

/** The narrow page of every screen that comes before a workspace is open. */
export function Doorway({
  onHide,
  wide,
  children,
}: {
  onHide?: () => void;
  wide?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <>
      <TopBar onHide={onHide} />
      <main className="doorway" data-wide={wide || undefined}>
        <Boundary>{children}</Boundary>
      </main>
    </>
  );
}
