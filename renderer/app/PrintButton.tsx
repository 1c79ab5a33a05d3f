import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { call } from './bridge.ts';

export function PrintButton(): ReactNode {
  return (
    <ActionButton icon={Printer} run={() => call('page.print', {})}>
      {t('action.print')}
    </ActionButton>
  );
}
