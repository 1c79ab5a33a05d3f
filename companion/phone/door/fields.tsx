/** The questions that set-up asks, and that Settings asks again. */
import { Fingerprint } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { ErrorCode } from '../../../shared/errors.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { describeError } from '../../../shared/messages/errors.ts';
import { formatSpan } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { GRACES } from '../../../shared/phone/phone.ts';
import {
  phoneDuressProblem,
  phonePinProblem,
  spokenProblem,
  type ChosenPins,
  type SecondWay,
} from '../../../shared/phone/ways-in.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Radios } from '../../../ui/design/Choice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault, type Task } from '../../../ui/design/useTask.ts';
import { enrolSensor, hasSensor } from '../sensor.ts';

export const NO_PINS = { pin: '', pinAgain: '', duress: '', duressAgain: '' };
type Typed = typeof NO_PINS;

function refuse(field: string, problem: ErrorCode | null): void {
  if (problem) throw new FieldFault(field, describeError(problem));
}

/** @throws a `FieldFault`. */
export function requirePins({ pin, pinAgain, duress, duressAgain }: Typed): ChosenPins {
  refuse('new-pin', phonePinProblem(pin));
  if (pinAgain !== pin) throw new FieldFault('new-pinAgain', t('start.pin.differs'));
  if (duress !== '') refuse('new-duress', phoneDuressProblem(duress, pin));
  if (duressAgain !== duress) throw new FieldFault('new-duressAgain', t('start.pin.differs'));
  return { pin, duressPin: duress === '' ? null : duress };
}

export function PinFields({
  which,
  task,
  value,
  onChange,
}: {
  which: readonly ('pin' | 'duress')[];
  task: Task;
  value: Typed;
  onChange: (value: Typed) => void;
}): ReactNode {
  const field = (name: keyof Typed, label: string, hint?: string): ReactNode => (
    <TextField
      label={label}
      hint={hint}
      key={name}
      kind="pin"
      value={value[name]}
      onChange={(typed) => onChange({ ...value, [name]: typed })}
      error={task.errorAt(`new-${name}`)}
      maxLength={16}
    />
  );
  const optional = which.length > 1 ? ` ${t('start.duress.optional')}` : '';
  return which.flatMap((one) => [
    field(one, t(`start.${one}.label`), t(`start.${one}.hint`) + (one === 'duress' ? optional : '')),
    field(`${one}Again`, t(`start.${one}.again`)),
  ]);
}

/** @throws a `FieldFault`. */
export function requireSpoken(text: string): SecondWay {
  refuse('spoken', spokenProblem(text));
  return { kind: 'spoken', text };
}

/** Not masked, since keyboards offer no dictation in a password field. */
export function SpokenField({
  task,
  hint,
  ...field
}: {
  task: Task;
  hint?: string;
  value: string;
  onChange: (text: string) => void;
}): ReactNode {
  return (
    <TextField
      {...field}
      label={t('way.spoken')}
      hint={hint}
      error={task.errorAt('spoken')}
      maxLength={INPUT_LIMITS.passphrase}
    />
  );
}

export function useHasSensor(): boolean {
  const [has, setHas] = useState(false);
  useEffect(() => void hasSensor().then(setHas), []);
  return has;
}

export function SensorChoice({ onWay }: { onWay: (way: SecondWay) => void }): ReactNode {
  return (
    useHasSensor() && (
      <div className="stack phone-wide" data-gap={2}>
        <ActionButton variant="primary" icon={Fingerprint} run={() => enrolSensor().then(onWay)}>
          {t('way.sensor')}
        </ActionButton>
        <p className="muted small">{t('way.sensor.hint')}</p>
      </div>
    )
  );
}

export function GraceField({
  value,
  onChange,
}: {
  value: number;
  onChange: (grace: number) => void;
}): ReactNode {
  const options = GRACES.map((grace) => ({
    value: String(grace),
    label: grace === 0 ? t('grace.now') : formatSpan(grace),
  }));
  return (
    <Radios
      label={t('grace.label')}
      options={options}
      value={String(value)}
      onChange={(grace) => onChange(Number(grace))}
    />
  );
}
