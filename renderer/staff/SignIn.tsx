import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { useSession } from '../app/session.ts';
import { SideDoors } from '../setup/SideDoors.tsx';
import { Form } from '../ui/Form.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { useTask } from '../ui/useTask.ts';
import { CODE_BLAME, CodeField, requireCode } from './CodeField.tsx';
import { PassphraseField, requirePassphrase } from './PassphraseField.tsx';

export function SignIn(): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const [code, setCode] = useState('');
  const pinBlocked = useSession((state) => state.pinBlocked);
  const task = useTask({ 'wrong-passphrase': 'passphrase', ...CODE_BLAME });

  function submit(): Promise<unknown> {
    return call('session.signIn', { passphrase: requirePassphrase(passphrase), code: requireCode(code) });
  }

  return (
    <SideDoors>
      <Page title={t('signIn.title')} description={t('signIn.body')}>
        {pinBlocked && (
          <Notice tone="caution" role="alert">
            {t('error.pin-blocked')}
          </Notice>
        )}
        <Form task={task} onSubmit={submit} submit={t('signIn.submit')}>
          <PassphraseField task={task} value={passphrase} onChange={setPassphrase} />
          <CodeField task={task} value={code} onChange={setCode} />
        </Form>
      </Page>
    </SideDoors>
  );
}
