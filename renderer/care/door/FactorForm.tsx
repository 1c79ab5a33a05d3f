import { useState, type ComponentProps, type ReactNode } from 'react';
import type { GivenFactor } from '../../../shared/care/confirming.ts';
import type { FactorsView } from '../../../shared/care/views.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Row, Stack } from '../../../ui/design/Layout.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { useTask, type Blame, type Task } from '../../../ui/design/useTask.ts';
import { useQuery } from '../../app/Query.tsx';
import { useSession } from '../../session/session.ts';
import { CODE_BLAME, CodeField, requireCode } from '../../staff/CodeField.tsx';
import { useWaiting, type Waiting } from './Waiting.tsx';
import { assert } from './authenticators.ts';

function PracticeCodeField(props: ComponentProps<typeof CodeField>): ReactNode {
  const code = useQuery('practice.care.get', {}).value?.code ?? '…';
  return <CodeField {...props} hint={t('factor.practice', { code })} />;
}

/** Its form blames `wrong-recovery-code` on `code`. */
export function RecoveryCodeField({ task, ...field }: ComponentProps<typeof CodeField>): ReactNode {
  return (
    <TextField
      {...field}
      kind="code"
      label={t('factor.recovery-code')}
      error={task.errorAt('code')}
      maxLength={INPUT_LIMITS.code}
    />
  );
}

export interface FactorFormProps extends Pick<
  ComponentProps<typeof Form>,
  'submit' | 'danger' | 'secondary'
> {
  factors: FactorsView;
  onFactor: (factor: GivenFactor) => Promise<unknown>;
  /** Runs first, so that a slip elsewhere in the form wastes no code. */
  check?: (way: GivenFactor['kind'], waiting: Waiting) => Promise<void> | undefined;
  blame?: Blame;
  /** The form's other fields. If there are none, the code takes the focus. */
  children?: (task: Task) => ReactNode;
}

/** Ends every step that needs a second factor. */
export function FactorForm({
  factors,
  onFactor,
  check,
  blame,
  children,
  ...form
}: FactorFormProps): ReactNode {
  const ways = [factors.totp && 'totp', factors.key && 'hardware-key', 'recovery-code'].filter(
    Boolean,
  ) as GivenFactor['kind'][];
  const [way, setWay] = useState(ways[0] ?? 'recovery-code');
  const [code, setCode] = useState('');
  const task = useTask({ ...CODE_BLAME, 'wrong-recovery-code': 'code', ...blame });
  const waiting = useWaiting();
  const practice = useSession(({ session }) => session?.practice);
  const Code = practice ? PracticeCodeField : CodeField;

  async function submit(): Promise<void> {
    await check?.(way, waiting);
    await onFactor(
      way === 'hardware-key'
        ? { kind: way, assertion: await waiting.during(way, assert) }
        : { kind: way, code: way === 'totp' ? requireCode(code) : code },
    );
  }
  const field = { value: code, onChange: setCode, autoFocus: !children };
  return (
    <Form {...form} task={task} onSubmit={submit}>
      {children?.(task)}
      <Stack gap={1}>
        {way === 'totp' && <Code task={task} {...field} />}
        {way === 'recovery-code' && <RecoveryCodeField task={task} {...field} />}
        {way === 'hardware-key' && !waiting.prompt && (
          <p className="muted">{t('factor.hardware-key.next')}</p>
        )}
        {waiting.prompt ?? (
          <div className="quiet-row">
            <Row gap={1}>
              {ways.map(
                (other) =>
                  other !== way &&
                  !practice && (
                    <Button
                      key={other}
                      variant="quiet"
                      compact
                      onPress={() => {
                        setWay(other);
                        setCode('');
                      }}
                    >
                      {t(`factor.use.${other}`)}
                    </Button>
                  ),
              )}
            </Row>
          </div>
        )}
      </Stack>
    </Form>
  );
}
