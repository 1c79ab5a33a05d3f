import { useState, type ReactNode } from 'react';
import type { PersonSummary } from '../../shared/circles/views.ts';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../../ui/design/Button.tsx';
import { act } from '../app/bridge.ts';
import { SignDialog } from './SignDialog.tsx';

/** Leaves a circle, or takes back an acceptance that the person has not confirmed. */
export function Leave({ person: { id, name: person, membership } }: { person: PersonSummary }): ReactNode {
  const [leaving, setLeaving] = useState(false);
  const waiting = membership === 'waiting';
  return (
    <>
      <Button compact onPress={() => setLeaving(true)}>
        {t(waiting ? 'leave.waiting' : 'leave.action')}
      </Button>
      {leaving && (
        <SignDialog
          title={t('leave.title', { person })}
          submit={t('leave.submit')}
          danger={!waiting}
          onPin={(pin) => act('people.leave', { person: id, pin })}
          onClose={() => setLeaving(false)}
        >
          <p>{t(waiting ? 'leave.waiting.body' : 'leave.body', { person })}</p>
        </SignDialog>
      )}
    </>
  );
}
