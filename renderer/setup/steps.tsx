/** What every set-up and enrolment shares: moving between its steps, and its last three. */
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { TotpSetupView } from '../../shared/session/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { call } from '../app/bridge.ts';
import { NewKey } from '../care/door/questions.tsx';
import { AuthenticatorQuestion, SecretQuestion } from './questions.tsx';

export interface SetupStep {
  title: string;
  body: string;
  question: ReactNode;
}

export const OWN_WAYS_IN = ['passphrase', 'pin', 'factor'] as const;

export interface Stepping<Id> {
  at: Id;
  go: (step: Id) => void;
  next: () => void;
  /** Draws the current one. */
  page: (step: SetupStep) => ReactNode;
}

export function useSteps<Id extends string>(steps: readonly Id[], onCancel: () => void): Stepping<Id> {
  const [index, setIndex] = useState(0);
  const at = steps[index] as Id;
  return {
    at,
    go: (step) => setIndex(steps.indexOf(step)),
    next: () => setIndex(Math.min(index + 1, steps.length - 1)),
    page: ({ title, body, question }) => (
      <Page
        key={at}
        caption={t('state.step', { step: index + 1, steps: steps.length })}
        title={title}
        description={body}
        back={{ label: t('action.back'), onPress: () => (index > 0 ? setIndex(index - 1) : onCancel()) }}
      >
        {question}
      </Page>
    ),
  };
}

interface Ending {
  next: () => void;
  submit: string;
  /** No code means the security key that was just added. */
  finish: (chosen: { passphrase: string; pin: string; code: string | null }) => Promise<unknown>;
}

export function useOwnWaysIn({
  next,
  submit,
  finish,
}: Ending): Record<(typeof OWN_WAYS_IN)[number], SetupStep> {
  const [passphrase, setPassphrase] = useState({ first: '', again: '' });
  const [pin, setPin] = useState({ first: '', again: '' });
  const [totp, setTotp] = useState<TotpSetupView | null>(null);
  const [byKey, setByKey] = useState(false);
  const end = (code: string | null): Promise<unknown> =>
    finish({ passphrase: passphrase.first, pin: pin.first, code });
  const showCode = async (): Promise<void> => {
    setTotp(await call('setup.beginTotp', {}));
    next();
  };
  const factor = byKey ? 'key' : 'totp';
  return {
    passphrase: {
      title: t('setup.passphrase.title'),
      body: t('setup.passphrase.body'),
      question: (
        <SecretQuestion
          kind="passphrase"
          warning={t('setup.passphrase.staff')}
          value={passphrase}
          onChange={setPassphrase}
          onDone={next}
        />
      ),
    },
    pin: {
      title: t('setup.pin.title'),
      body: t('setup.pin.body'),
      question: <SecretQuestion kind="pin" value={pin} onChange={setPin} onDone={showCode} />,
    },
    factor: {
      title: t(`setup.${factor}.title`),
      body: t(`setup.${factor}.body`),
      question: (
        <>
          {byKey ? (
            <NewKey authenticator="hardware-key" onDone={() => end(null)} />
          ) : (
            totp && <AuthenticatorQuestion totp={totp} submit={submit} onCode={end} />
          )}
          <div className="quiet-row">
            <Button variant="quiet" compact onPress={() => setByKey(!byKey)}>
              {t(byKey ? 'setup.useTotp' : 'setup.useKey')}
            </Button>
          </div>
        </>
      ),
    },
  };
}
