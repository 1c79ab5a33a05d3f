import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { Doorway } from '../app/Doorway.tsx';
import { TaskProblem } from '../ui/Form.tsx';
import { Page } from '../ui/Page.tsx';
import { useTask } from '../ui/useTask.ts';
import { PinForm } from './PinForm.tsx';

/** What a bystander sees, so it says nothing about who uses Steward or why. */
export function Unlock({ practice }: { practice: boolean }): ReactNode {
  const leaving = useTask();
  return (
    <Doorway>
      <Page title={t('unlock.title')}>
        <PinForm
          onPin={(pin) => call('session.unlock', { pin })}
          submit={t('unlock.submit')}
          secondary={{
            label: t(practice ? 'practice.leave' : 'unlock.forgotten'),
            onPress: () => leaving.run(() => call(practice ? 'practice.leave' : 'session.signOut', {})),
          }}
        />
        <TaskProblem task={leaving} />
      </Page>
    </Doorway>
  );
}
