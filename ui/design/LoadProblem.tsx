import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';
import { refresh } from './watch.ts';

export function LoadProblem({ problem }: { problem: string }): ReactNode {
  return (
    <Notice tone="caution" role="alert" title={t('state.problem')}>
      {problem}
      <Button onPress={refresh}>{t('action.retry')}</Button>
    </Notice>
  );
}
