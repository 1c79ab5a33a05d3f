import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Notice } from '../../ui/design/Notice.tsx';
import { Toasts } from '../../ui/design/Toasts.tsx';
import { isFull } from './state.ts';
import './Frame.css';

export function Frame({ nav, children }: { nav?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <main className="phone-main stack" data-gap={4}>
        {isFull() && (
          <Notice tone="caution" role="alert">
            {t('shell.full')}
          </Notice>
        )}
        {children}
      </main>
      {nav}
      <Toasts />
    </>
  );
}
