import { useState, type ReactNode } from 'react';
import { requireEmail } from '../../../shared/care/values.ts';
import type { FactorsView } from '../../../shared/care/views.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { RELAY_BLAME } from '../../organisation/RelayForm.tsx';
import { PassphraseField, requirePassphrase } from '../../staff/PassphraseField.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { EmailField } from '../PersonFields.tsx';
import { FactorForm } from './FactorForm.tsx';

export function AddComputer({
  acceptStandIn,
  onBack,
}: {
  acceptStandIn: boolean;
  onBack: () => void;
}): ReactNode {
  const [url, setUrl] = useState('');
  const [email, setEmail] = useState('');
  const [passphrase, setPassphrase] = useState('');
  const [factors, setFactors] = useState<FactorsView | null>(null);
  const task = useTask({ ...RELAY_BLAME, 'email-unreadable': 'email' });

  if (factors) {
    return (
      <Page
        key="factor"
        title={t('careSignIn.second.title')}
        description={t('addComputer.told')}
        back={{ label: t('action.back'), onPress: () => setFactors(null) }}
      >
        <FactorForm
          factors={factors}
          submit={t('addComputer.submit')}
          onFactor={(factor) => call('caregiver.addComputer', { factor, acceptStandIn })}
        />
      </Page>
    );
  }
  const find = (): Promise<void> =>
    call('caregiver.findAccount', {
      url,
      email: requireEmail(email),
      passphrase: requirePassphrase(passphrase),
    }).then(setFactors);
  return (
    <Page
      title={t('addComputer.title')}
      description={t('addComputer.body')}
      back={{ label: t('action.back'), onPress: onBack }}
    >
      <Form task={task} onSubmit={find} submit={t('action.continue')}>
        <TextField
          label={t('relay.address')}
          hint={t('addComputer.relay')}
          value={url}
          onChange={setUrl}
          error={task.errorAt('url')}
          maxLength={INPUT_LIMITS.url}
          autoFocus
        />
        <EmailField task={task} value={email} onChange={setEmail} />
        <PassphraseField task={task} value={passphrase} onChange={setPassphrase} autoFocus={false} />
      </Form>
    </Page>
  );
}
