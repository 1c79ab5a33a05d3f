/** Making a second factor, at set-up or later. Each leaves it in main for an account to take. */
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { CopyButton } from '../../app/CopyButton.tsx';
import { Query } from '../../app/Query.tsx';
import { AuthenticatorQuestion } from '../../setup/questions.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Code } from '../../../ui/design/Code.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import { register, type AuthenticatorKind } from './authenticators.ts';
import { useWaiting } from './Waiting.tsx';

interface Props {
  onDone: () => unknown;
}

export function NewTotp({ onDone }: Props): ReactNode {
  return (
    <Query action="factor.beginTotp" input={{}}>
      {(totp) => (
        <AuthenticatorQuestion
          totp={totp}
          submit={t('action.continue')}
          onCode={(code) => call('factor.finishTotp', { code }).then(onDone)}
        />
      )}
    </Query>
  );
}

export function NewKey({
  authenticator,
  onDone,
  onSkip,
}: Props & { authenticator: AuthenticatorKind; onSkip?: () => void }): ReactNode {
  const task = useTask();
  const { prompt, during } = useWaiting();
  return (
    <Form
      task={task}
      onSubmit={() => during(authenticator, register).then(onDone)}
      submit={t(`factor.${authenticator}.add`)}
      secondary={onSkip && { label: t('factor.skip'), onPress: onSkip }}
    >
      {prompt}
    </Form>
  );
}

export function NewCodes({ onDone, submit }: Props & { submit: string }): ReactNode {
  const [kept, setKept] = useState(false);
  const task = useTask();
  function finish(): unknown {
    if (!kept) throw new FieldFault('kept', t('factor.codes.missing'));
    return onDone();
  }
  return (
    <Query action="factor.makeCodes" input={{}}>
      {(codes) => (
        <Form task={task} onSubmit={finish} submit={submit}>
          <ul className="recovery-codes">
            {codes.map((code) => (
              <li key={code}>
                <Code>{code}</Code>
              </li>
            ))}
          </ul>
          <CopyButton text={codes.join('\n')}>{t('factor.codes.copy')}</CopyButton>
          <Checkbox
            label={t('factor.codes.kept')}
            isSelected={kept}
            onChange={setKept}
            error={task.errorAt('kept')}
          />
        </Form>
      )}
    </Query>
  );
}
