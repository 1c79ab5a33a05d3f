import type { ReactNode } from 'react';
import type { Input } from '../../shared/ipc/contract.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { Radios } from '../../ui/design/Choice.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault, useTask, type Blame } from '../../ui/design/useTask.ts';

const KINDS = ['hosted', 'built-in'] as const;

interface Draft {
  kind: (typeof KINDS)[number] | null;
  url: string;
}
export const RELAY_BLAME: Blame = {
  'relay-address': 'url',
  'relay-insecure': 'url',
  'relay-unreachable': 'url',
};

export const NO_RELAY: Draft = { kind: null, url: '' };

export interface CheckedRelay {
  relay: Input<'organisation.setRelay'>['relay'];
  fingerprint: string | null;
}

interface Props {
  /** Whose hints to show. */
  about?: 'relay' | 'careRelay';
  value: Draft;
  onChange: (value: Draft) => void;
  onChecked: (relay: CheckedRelay) => void;
}

/** Asks which relay to use, and goes on only if it answers. */
export function RelayForm({ about = 'relay', value, onChange, onChecked }: Props): ReactNode {
  const task = useTask(RELAY_BLAME);

  async function submit(): Promise<void> {
    const { kind } = value;
    if (kind === null) throw new FieldFault('kind', t('relay.missing'));
    if (kind === 'built-in') {
      onChecked({ relay: { kind }, fingerprint: null });
    } else {
      const { url, fingerprint } = await call('setup.checkRelay', { url: value.url.trim() });
      onChecked({ relay: { kind, url }, fingerprint });
    }
  }

  return (
    <Form task={task} onSubmit={submit} submit={t('action.continue')}>
      <Radios
        label={t('relay.label')}
        options={KINDS.map((kind) => ({
          value: kind,
          label: t(`relay.${kind}`),
          hint: t(`${about}.${kind}.hint`),
        }))}
        value={value.kind}
        onChange={(kind) => onChange({ ...value, kind })}
        error={task.errorAt('kind')}
      />
      {value.kind === 'hosted' && (
        <TextField
          label={t('relay.address')}
          hint={t('relay.address.hint')}
          value={value.url}
          onChange={(url) => onChange({ ...value, url })}
          error={task.errorAt('url')}
          maxLength={INPUT_LIMITS.url}
        />
      )}
    </Form>
  );
}
