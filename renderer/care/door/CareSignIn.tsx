import { useState, type ReactNode } from 'react';
import type { FactorsView } from '../../../shared/care/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { Doorway } from '../../app/Doorway.tsx';
import { SideDoors } from '../../setup/SideDoors.tsx';
import { PassphraseField, requirePassphrase } from '../../staff/PassphraseField.tsx';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { useWatched } from '../../../ui/design/watch.ts';
import { assert } from './authenticators.ts';
import { FactorForm } from './FactorForm.tsx';
import { RestoreOver } from './RestoreBackup.tsx';
import { useWaiting, type Waiting } from './Waiting.tsx';

async function giveBiometric({ during }: Waiting): Promise<void> {
  await call('caregiver.giveBiometric', { assertion: await during('biometric', assert) });
}

interface PassphraseProps {
  submit: string;
  onGiven?: (factors: FactorsView) => void;
}

function PassphraseForm({ submit, onGiven }: PassphraseProps): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const task = useTask({ 'wrong-passphrase': 'passphrase' });
  return (
    <Form
      task={task}
      submit={submit}
      onSubmit={() =>
        call('caregiver.givePassphrase', { passphrase: requirePassphrase(passphrase) }).then(onGiven)
      }
    >
      <PassphraseField task={task} value={passphrase} onChange={setPassphrase} />
    </Form>
  );
}

function SecondStep({ factors, onBack }: { factors: FactorsView; onBack: () => void }): ReactNode {
  const [sensed, setSensed] = useState(!factors.biometric);
  return (
    <Page
      title={t('careSignIn.second.title')}
      description={t('careSignIn.second.body', { sensor: !sensed })}
      back={{ label: t('action.back'), onPress: onBack }}
    >
      <FactorForm
        factors={factors}
        submit={t('signIn.submit')}
        check={(way, waiting) =>
          sensed || way === 'recovery-code' ? undefined : giveBiometric(waiting).then(() => setSensed(true))
        }
        onFactor={(factor) => call('caregiver.giveFactor', { factor })}
      />
    </Page>
  );
}

export function CareSignIn(): ReactNode {
  const [factors, setFactors] = useState<FactorsView | null>(null);
  const [isRestoring, setRestoring] = useState(false);
  return (
    <SideDoors alone={factors !== null || isRestoring}>
      {isRestoring ? (
        <RestoreOver onBack={() => setRestoring(false)} />
      ) : factors ? (
        <SecondStep factors={factors} onBack={() => setFactors(null)} />
      ) : (
        <Page title={t('signIn.title')} description={t('careSignIn.body')}>
          <PassphraseForm submit={t('action.continue')} onGiven={setFactors} />
          <div className="quiet-row">
            <Button variant="quiet" compact onPress={() => setRestoring(true)}>
              {t('enrol.backup')}
            </Button>
          </div>
        </Page>
      )}
    </SideDoors>
  );
}

/** What a bystander sees, so it says nothing about who uses Steward or why. */
export function CareUnlock({ practice }: { practice: boolean }): ReactNode {
  const waiting = useWaiting();
  const hasSensor = useWatched('sensor', () =>
    call('factor.challenge', { authenticator: 'biometric' }),
  ).value;
  return (
    <Doorway>
      <Page title={t('unlock.title')}>
        {practice ? (
          <ActionButton variant="primary" run={() => call('caregiver.givePassphrase', { passphrase: '' })}>
            {t('unlock.submit')}
          </ActionButton>
        ) : (
          <PassphraseForm submit={t('unlock.submit')} />
        )}
        {hasSensor && (
          <ActionButton run={() => giveBiometric(waiting)}>{t('factor.use.biometric')}</ActionButton>
        )}
        {waiting.prompt}
      </Page>
    </Doorway>
  );
}
