import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { DisplayView } from '../../shared/session/views.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Checkbox } from '../../ui/design/Choice.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { Query } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { useIsAdministrator } from './session.ts';

export function DisplayChoice({ display: { canProtect, protect } }: { display: DisplayView }): ReactNode {
  const task = useTask();
  const [asking, setAsking] = useState(false);
  const takesPin = useIsAdministrator();
  if (!canProtect) return <p className="muted">{t('display.unavailable')}</p>;
  return (
    <>
      <Checkbox
        label={t('display.protect')}
        hint={t('display.hint')}
        isSelected={protect}
        onChange={(wanted) =>
          takesPin ? setAsking(true) : task.run(() => act('display.set', { protect: wanted }))
        }
        error={task.fault?.message}
      />
      {asking && (
        <PinDialog
          title={t(protect ? 'display.show.title' : 'display.protect')}
          submit={t('action.save')}
          onPin={(pin) => act('policy.setDisplay', { protect: !protect, pin })}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

export function DisplayCard(): ReactNode {
  return (
    <Card title={t('display.title')}>
      <Query action="display.get" input={{}}>
        {(display) => <DisplayChoice display={display} />}
      </Query>
    </Card>
  );
}
