import { useState, type ReactNode } from 'react';
import type { PersonRef } from '../../shared/circles/views.ts';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Facts } from '../../ui/design/Facts.tsx';
import { act } from '../app/bridge.ts';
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
        {t('newcomer.action', { name })}
      </Button>
      {isOpen && (
        <SignDialog
          title={t('newcomer.confirm', { person, name })}
          submit={t('newcomer.submit')}
          onPin={(pin) => act('people.welcome', { person: id, member, pin })}
          onClose={() => setOpen(false)}
        >
          <p>{t('newcomer.effect', { person, name })}</p>
          <Facts>
            <SignedAs />
          </Facts>
        </SignDialog>
      )}
    </>
  );
}
