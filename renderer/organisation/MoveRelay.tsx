import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import type { Blame, Task } from '../../ui/design/useTask.ts';
import { RELAY_BLAME } from './RelayForm.tsx';

type Saved = { code: string; path: string } | null;

export interface MoveStep {
  submit: string;
  blame: Blame;
  /** Undefined saves the file, and null gives the move up. */
  url: string | null | undefined;
  done: (saved: Saved) => void;
  fields: (task: Task) => ReactNode;
}

/** The code is shown only once, and the card's foot may be out of sight. */
function reveal(notice: HTMLElement | null): void {
  requestAnimationFrame(() => notice?.scrollIntoView({ block: 'center' }));
}

/** `confirm` draws a form that asks for a PIN or a second factor, and does the step. */
export function MoveRelay({
  moving,
  confirm,
}: {
  moving: boolean;
  confirm: (step: MoveStep) => ReactNode;
}): ReactNode {
  const [step, setStep] = useState<'save' | 'finish' | 'cancel' | null>(null);
  const [saved, setSaved] = useState<Saved>(null);
  const [url, setUrl] = useState('');
  function done(result: Saved): void {
    if (step !== 'save') toast(t('relay.change.done'));
    setSaved(result);
    setStep(null);
  }
  const fields = (task: Task): ReactNode =>
    step === 'finish' && (
      <TextField
        label={t('relay.address')}
        value={url}
        onChange={setUrl}
        error={task.errorAt('url')}
        maxLength={INPUT_LIMITS.url}
        autoFocus
      />
    );
  return (
    <>
      {moving && (
        <div key={saved?.code} ref={reveal}>
          <Notice tone="caution" role="status" title={t('move.stopped')}>
            {saved ? t('move.saved', { path: saved.path }) : t('move.lost')}
            {saved && <Code large>{saved.code}</Code>}
            <Button variant="primary" onPress={() => setStep('finish')}>
              {t('move.finish')}
            </Button>
            <Button variant="quiet" onPress={() => setStep('cancel')}>
              {t('move.cancel')}
            </Button>
          </Notice>
        </div>
      )}
      <Button compact onPress={() => setStep('save')}>
        {t(moving ? 'move.again' : 'move.save')}
      </Button>
      {step && (
        <Dialog title={t(`move.${step}`)} onClose={() => setStep(null)}>
          <p>{t(`move.${step}.body`)}</p>
          {confirm({
            submit: t(step === 'save' ? 'export.submit' : `move.${step}`),
            blame: { ...RELAY_BLAME, 'other-relay-there': 'url' },
            url: { save: undefined, finish: url, cancel: null }[step],
            done,
            fields,
          })}
        </Dialog>
      )}
    </>
  );
}
