import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { Doorway } from '../app/Doorway.tsx';
import { reloadSession, useSession } from '../app/session.ts';
import { PracticeEntry } from '../practice/PracticeEntry.tsx';
import { Form } from '../ui/Form.tsx';
import { Stack } from '../ui/Layout.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { TextField } from '../ui/TextField.tsx';
import { Tiles } from '../ui/Tile.tsx';
import { FieldFault, useTask } from '../ui/useTask.ts';
import { CODE_BLAME, CodeField, requireCode } from './CodeField.tsx';

const clear = (): void => void reloadSession();

export function SignIn(): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const [code, setCode] = useState('');
  const pinBlocked = useSession((state) => state.pinBlocked);
  const task = useTask({ 'wrong-passphrase': 'passphrase', ...CODE_BLAME });

  function submit(): Promise<unknown> {
    if (passphrase === '') throw new FieldFault('passphrase', t('signIn.passphrase.missing'));
    return call('session.signIn', { passphrase, code: requireCode(code) });
  }

  return (
    <Doorway onHide={clear}>
      <Stack gap={6}>
        <Page title={t('signIn.title')} description={t('signIn.body')}>
          {pinBlocked && (
            <Notice tone="caution" role="alert">
              {t('error.pin-blocked')}
            </Notice>
          )}
          <Form task={task} onSubmit={submit} submit={t('signIn.submit')}>
            <TextField
              kind="passphrase"
              label={t('signIn.passphrase')}
              value={passphrase}
              onChange={setPassphrase}
              error={task.errorAt('passphrase')}
              maxLength={INPUT_LIMITS.passphrase}
              autoFocus
            />
            <CodeField task={task} value={code} onChange={setCode} />
          </Form>
        </Page>
        <Tiles>
          <PracticeEntry />
        </Tiles>
      </Stack>
    </Doorway>
  );
}
