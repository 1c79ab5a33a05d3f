/** The questions that any kind of set-up can ask. Each keeps its answer in its parent, so going back loses nothing. */
import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import type { TotpSetupView } from '../../shared/session/views.ts';
import {
  MIN_PASSPHRASE_LENGTH,
  passphraseProblem,
  PIN_LENGTH,
  pinProblem,
} from '../../shared/staff/rules.ts';
import { Checkbox } from '../../ui/design/Choice.tsx';
import { Code, inGroups, QrCode } from '../../ui/design/Code.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { requireName } from '../../ui/design/RemarkField.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault, useTask } from '../../ui/design/useTask.ts';
import { CODE_BLAME, CodeField, requireCode } from '../staff/CodeField.tsx';

interface Question<T> {
  value: T;
  onChange: (value: T) => void;
  onDone: () => unknown;
}

export function StandInQuestion({ value, onChange, onDone }: Question<boolean>): ReactNode {
  const task = useTask();
  function submit(): unknown {
    if (!value) throw new FieldFault('accept', t('error.stand-in-not-accepted'));
    return onDone();
  }
  return (
    <Form task={task} onSubmit={submit} submit={t('action.continue')}>
      <Checkbox
        label={t('setup.standIn.accept')}
        isSelected={value}
        onChange={onChange}
        error={task.errorAt('accept')}
      />
    </Form>
  );
}

export function NameQuestion({ onDone, ...field }: Question<string> & { label: string }): ReactNode {
  const task = useTask();
  function submit(): unknown {
    requireName('name', field.value);
    return onDone();
  }
  return (
    <Form task={task} onSubmit={submit} submit={t('action.continue')}>
      <TextField {...field} error={task.errorAt('name')} maxLength={INPUT_LIMITS.name} autoFocus />
    </Form>
  );
}

const SECRETS = {
  passphrase: {
    problem: passphraseProblem,
    hint: () => t('setup.passphrase.hint', { least: MIN_PASSPHRASE_LENGTH }),
    maxLength: INPUT_LIMITS.passphrase,
  },
  pin: { problem: pinProblem, hint: () => t('setup.pin.hint', PIN_LENGTH), maxLength: INPUT_LIMITS.code },
};

type SecretProps = Question<{ first: string; again: string }> & {
  kind: keyof typeof SECRETS;
  warning?: string;
};

export function SecretQuestion({ kind, warning, value, onChange, onDone }: SecretProps): ReactNode {
  const task = useTask();
  const { problem, hint, maxLength } = SECRETS[kind];
  function submit(): unknown {
    if (problem(value.first)) throw new FieldFault('first', t(`error.weak-${kind}`));
    if (value.again !== value.first) throw new FieldFault('again', t(`setup.${kind}.differs`));
    return onDone();
  }
  return (
    <Form task={task} onSubmit={submit} submit={t('action.continue')}>
      <TextField
        kind={kind}
        label={t(`setup.${kind}.label`)}
        hint={hint()}
        value={value.first}
        onChange={(first) => onChange({ ...value, first })}
        error={task.errorAt('first')}
        maxLength={maxLength}
        autoFocus
      />
      <TextField
        kind={kind}
        label={t(`setup.${kind}.again`)}
        value={value.again}
        onChange={(again) => onChange({ ...value, again })}
        error={task.errorAt('again')}
        maxLength={maxLength}
      />
      {kind === 'passphrase' && <Notice tone="caution">{warning ?? t('setup.passphrase.warning')}</Notice>}
    </Form>
  );
}

interface AuthenticatorProps {
  totp: TotpSetupView;
  submit: string;
  onCode: (code: string) => Promise<unknown>;
}

export function AuthenticatorQuestion({ totp, submit, onCode }: AuthenticatorProps): ReactNode {
  const [code, setCode] = useState('');
  const task = useTask(CODE_BLAME);
  return (
    <Form task={task} onSubmit={() => onCode(requireCode(code))} submit={submit}>
      <QrCode src={totp.qr} label={t('setup.totp.qr')}>
        <p>{t('setup.totp.scan')}</p>
        <p className="muted small">{t('setup.totp.type')}</p>
        <Code>{inGroups(totp.secret, 4)}</Code>
      </QrCode>
      <CodeField task={task} value={code} onChange={setCode} />
    </Form>
  );
}
