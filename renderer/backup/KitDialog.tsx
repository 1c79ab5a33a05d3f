import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { PrintButton } from '../app/PrintButton.tsx';
import { useMinute } from '../session/status.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Printable } from '../../ui/design/Printable.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { useTask } from '../../ui/design/useTask.ts';

const USES = ['passphrase', 'computer', 'keep'] as const;

/** The sheet names no organisation, in case it is found. It is typed back, which shows that the paper can be read. */
export function KitDialog({ code, onClose }: { code: string; onClose: () => void }): ReactNode {
  const [step, setStep] = useState<1 | 2>(1);
  const [typed, setTyped] = useState('');
  const task = useTask({ 'kit-format': 'code', 'kit-differs': 'code' });
  const date = formatDate(useMinute());
  async function finish(): Promise<void> {
    await act('backup.finishKit', { code: typed });
    onClose();
    toast(t('kit.done'));
  }
  return (
    <Dialog
      key={step}
      title={t(`kit.step${step}`)}
      caption={t('state.step', { step, steps: 2 })}
      onClose={onClose}
    >
      {step === 1 ? (
        <>
          <Printable>
            <h3>{t('kit.sheet', { date })}</h3>
            <Code large>{code}</Code>
            {USES.map((use) => (
              <p key={use} className="small">
                {t(`kit.sheet.${use}`)}
              </p>
            ))}
          </Printable>
          <Row>
            <PrintButton />
            <Button variant="primary" onPress={() => setStep(2)}>
              {t('kit.onPaper')}
            </Button>
          </Row>
        </>
      ) : (
        <Form
          task={task}
          onSubmit={finish}
          submit={t('kit.submit')}
          secondary={{ label: t('action.back'), onPress: () => setStep(1) }}
        >
          <TextField
            label={t('kit.code')}
            hint={t('kit.code.hint')}
            value={typed}
            onChange={setTyped}
            error={task.errorAt('code')}
            maxLength={INPUT_LIMITS.code}
            autoFocus
          />
        </Form>
      )}
    </Dialog>
  );
}
