import { Fingerprint } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import type { DoorView } from '../../../shared/staff/views.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Radios } from '../../../ui/design/Choice.tsx';
import { TaskProblem } from '../../../ui/design/Form.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { act, call } from '../../app/bridge.ts';
import { useWaiting } from '../../care/door/Waiting.tsx';
import { withPin } from '../../session/session.ts';
import { PinForm } from '../PinForm.tsx';
import { giveBiometric } from '../biometric.ts';

interface Props {
  door: DoorView;
  practice: boolean;
  onPassphrase: () => void;
}

/** Anyone who has signed in on this shift takes over with their PIN. */
export function Unlock({ door: { onShift }, practice, onPassphrase }: Props): ReactNode {
  const [chosen, setChosen] = useState<string | null>(null);
  const leaving = useTask();
  const waiting = useWaiting();
  const { id: worker, biometric } = onShift.find(({ id }) => id === chosen) ?? onShift[0] ?? {};
  const leave = (): void => leaving.run(() => call('practice.leave', {}));
  return (
    <>
      {onShift.length > 1 && (
        <Radios
          label={t('unlock.who')}
          options={onShift.map(({ id, initials }) => ({ value: id, label: initials }))}
          value={worker ?? null}
          onChange={setChosen}
        />
      )}
      <PinForm
        key={worker}
        onPin={(pin) => act('session.unlock', { worker, pin })}
        submit={t('unlock.submit')}
        secondary={{
          label: t(practice ? 'practice.leave' : 'unlock.forgotten'),
          onPress: practice ? leave : onPassphrase,
        }}
      />
      {waiting.prompt}
      {biometric && (
        <ActionButton icon={Fingerprint} run={() => withPin(giveBiometric(waiting, worker))}>
          {t('factor.use.biometric')}
        </ActionButton>
      )}
      <TaskProblem task={leaving} />
    </>
  );
}
