import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import type { DoorView } from '../../../shared/staff/views.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Disclosure } from '../../../ui/design/Disclosure.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Row, Stack } from '../../../ui/design/Layout.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import { act } from '../../app/bridge.ts';
import { useWaiting } from '../../care/door/Waiting.tsx';
import { answer } from '../../care/door/authenticators.ts';
import { CODE_BLAME, CodeField, requireCode } from '../CodeField.tsx';
import { PassphraseField, requirePassphrase } from '../PassphraseField.tsx';
import type { Way } from './Enrol.tsx';

const WAYS = ['invitation', 'kit', 'backup'] as const;

export function SignIn({ door, onWay }: { door: DoorView; onWay: (way: Way | null) => void }): ReactNode {
  const [name, setName] = useState('');
  const [passphrase, setPassphrase] = useState('');
  const [code, setCode] = useState('');
  const [byKey, setByKey] = useState(false);
  const task = useTask({ 'wrong-sign-in': 'passphrase', ...CODE_BLAME });
  const waiting = useWaiting();

  async function submit(): Promise<unknown> {
    if (name.trim() === '') throw new FieldFault('name', t('signIn.name.missing'));
    const secret = { name, passphrase: requirePassphrase(passphrase) };
    if (!byKey) return act('session.signIn', { ...secret, code: requireCode(code) });
    const options = await act('session.keyChallenge', secret);
    const assertion = await waiting.during('hardware-key', () => answer(options));
    return act('session.signIn', { ...secret, code: '', assertion });
  }

  return (
    <>
      <Form
        task={task}
        onSubmit={submit}
        submit={t('signIn.submit')}
        secondary={
          door.onShift.length > 0 ? { label: t('signIn.usePin'), onPress: () => onWay(null) } : undefined
        }
      >
        <TextField
          label={t('setup.worker.label')}
          value={name}
          onChange={setName}
          error={task.errorAt('name')}
          maxLength={INPUT_LIMITS.name}
          autoFocus
        />
        <PassphraseField task={task} value={passphrase} onChange={setPassphrase} autoFocus={false} />
        <Stack gap={1}>
          {byKey ? (
            (waiting.prompt ?? <p className="muted">{t('factor.hardware-key.next')}</p>)
          ) : (
            <CodeField task={task} value={code} onChange={setCode} />
          )}
          <div className="quiet-row">
            <Button variant="quiet" compact onPress={() => setByKey(!byKey)}>
              {t(byKey ? 'factor.use.totp' : 'factor.use.hardware-key')}
            </Button>
          </div>
        </Stack>
      </Form>
      <Disclosure label={t('signIn.other')}>
        <Stack gap={2}>
          <p className="muted small">{t('signIn.other.body')}</p>
          <Row gap={2}>
            {WAYS.map((way) => (
              <Button key={way} compact onPress={() => onWay(way)}>
                {t(`enrol.${way}`)}
              </Button>
            ))}
          </Row>
        </Stack>
      </Disclosure>
    </>
  );
}
