import { Laptop } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { useQuery } from '../app/Query.tsx';
import { useStatus } from '../session/status.ts';
import { Code } from '../../ui/design/Code.tsx';
import { Notice } from '../../ui/design/Notice.tsx';

/** Says so on every screen while this console does not speak for its organisation, or a lost one still does. */
export function ConsoleStanding(): ReactNode {
  const joinCode = useStatus(({ status }) => status?.console?.joinCode);
  const revoked = useStatus(({ status }) => status?.console?.revoked);
  const keysDue = useQuery('consoles.keysDue.get', {}).value;
  if (keysDue) {
    const isGrave = keysDue !== 'restored' && keysDue !== 'new-kit';
    return (
      <Notice tone={isGrave ? 'danger' : 'caution'} role="alert" title={t(`keysDue.${keysDue}.title`)}>
        {t(`keysDue.${keysDue}`)}
      </Notice>
    );
  }
  if (revoked) {
    return (
      <Notice tone="danger" role="alert" title={t('consoles.revoked.title')}>
        {t('consoles.revoked')}
      </Notice>
    );
  }
  return (
    joinCode && (
      <Notice icon={Laptop} role="status" title={t('consoles.pending.title')}>
        {t('consoles.pending')}
        <Code large>{joinCode}</Code>
      </Notice>
    )
  );
}
