import { Lock } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { PersonRef } from '../../../shared/circles/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { act } from '../../app/bridge.ts';
import { SignDialog } from '../SignDialog.tsx';

export function Lockout({
  person: { id, name: person },
  lockout,
}: {
  person: PersonRef;
  lockout: string;
}): ReactNode {
  const [signing, setSigning] = useState(false);
  return (
    <Notice tone="caution" icon={Lock} title={t('lockout.title', { person })}>
      {t('lockout.body', { person })}
      <Button onPress={() => setSigning(true)}>{t('lockout.action')}</Button>
      {signing && (
        <SignDialog
          title={t('lockout.confirm', { person })}
          submit={t('lockout.submit')}
          onPin={(pin) => act('people.confirmInPerson', { person: id, lockout, pin })}
          onClose={() => setSigning(false)}
        >
          <p>{t('lockout.effect')}</p>
        </SignDialog>
      )}
    </Notice>
  );
}
