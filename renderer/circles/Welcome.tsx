import { useState, type ReactNode } from 'react';
import type { PersonRef } from '../../shared/ipc/views.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { Button } from '../ui/Button.tsx';
import { Facts } from '../ui/Facts.tsx';
import { SignDialog, SignedAs } from './SignDialog.tsx';

export function WelcomeButton({
  person: { id, name: person },
  member,
  name,
}: {
  person: PersonRef;
  member: string;
  name: string;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button compact onPress={() => setOpen(true)}>
        {t('welcome.action', { name })}
      </Button>
      {isOpen && (
        <SignDialog
          title={t('welcome.confirm', { person, name })}
          submit={t('welcome.submit')}
          onPin={(pin) => act('people.welcome', { person: id, member, pin })}
          onClose={() => setOpen(false)}
        >
          <p>{t('welcome.effect', { person, name })}</p>
          <Facts>
            <SignedAs />
          </Facts>
        </SignDialog>
      )}
    </>
  );
}
