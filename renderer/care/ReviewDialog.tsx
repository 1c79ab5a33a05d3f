import type { ReactNode } from 'react';
import { describeChange } from '../../shared/care/describe.ts';
import {
  clashes,
  currentValue,
  isWellFormed,
  placeOf,
  type SettingChange,
  type Patch,
} from '../../shared/care/patch.ts';
import { isSensitiveChange } from '../../shared/care/sensitive.ts';
import type { PersonInCareView } from '../../shared/care/views.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { Change, ChangeRows } from '../../ui/care/Changes.tsx';
import { OutdatedNotice } from '../../ui/care/Standing.tsx';
import { words } from '../../ui/care/words.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { ConfirmForm, type ReasonAndFactor } from './Confirm.tsx';

interface Props {
  view: PersonInCareView;
  title: string;
  patch: Patch;
  /** With a change undone or a clash settled. Empty once it is saved. */
  onChange: (patch: Patch) => void;
  onClose: () => void;
}

/** Shows a patch in the very words that family will read, and saves it. */
export function ReviewDialog({
  view: { id: log, settings, outdated },
  title,
  patch,
  onChange,
  onClose,
}: Props): ReactNode {
  const task = useTask();
  const clashing = clashes(settings, patch);
  const describe = (change: SettingChange): ReturnType<typeof describeChange> =>
    describeChange(words, change, t('editor.you'), settings['person.zone']);
  const swap = (change: SettingChange, ...others: Patch): void =>
    onChange(patch.flatMap((one) => (one === change ? others : one)));

  async function save(confirmation: ReasonAndFactor | { reason: string; factor: null }): Promise<void> {
    await act('care.act', { log, act: { kind: 'change', patch }, ...confirmation });
    onChange([]);
    toast(t('editor.saved'));
  }

  function trouble(change: SettingChange): ReactNode {
    const now = currentValue(settings, change);
    if (clashing.includes(change)) {
      const theirs = describeChange(
        words,
        { ...change, to: now } as SettingChange,
        t('editor.other'),
        settings['person.zone'],
      );
      return (
        <Notice tone="caution" title={t('editor.clash', { sentence: theirs.sentence })}>
          <ChangeRows rows={theirs.rows} />
          <Row gap={2}>
            <Button onPress={() => swap(change)}>{t('editor.clash.theirs')}</Button>
            <Button onPress={() => swap(change, { ...change, from: now } as SettingChange)}>
              {t('editor.clash.mine')}
            </Button>
          </Row>
        </Notice>
      );
    }
    return (
      <>
        {!isWellFormed(change) && <Notice tone="caution">{t('editor.incomplete')}</Notice>}
        <div className="quiet-row">
          <Button variant="quiet" compact onPress={() => swap(change)}>
            {t('editor.undo')}
          </Button>
        </div>
      </>
    );
  }

  const form = {
    submit: t('editor.save', { count: patch.length }),
    secondary: { label: t('editor.keepEditing'), onPress: onClose },
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <ul className="review-changes">
        {patch.map((change) => (
          <Change key={placeOf(change)} change={describe(change)}>
            {trouble(change)}
          </Change>
        ))}
      </ul>
      <OutdatedNotice outdated={outdated} reader="caregiver" />
      {outdated === 'here' || clashing.length > 0 || !patch.every(isWellFormed) ? (
        <Button onPress={onClose}>{t('editor.keepEditing')}</Button>
      ) : patch.some(isSensitiveChange) ? (
        <ConfirmForm {...form} onConfirm={save} />
      ) : (
        <Form {...form} task={task} onSubmit={() => save({ reason: '', factor: null })} />
      )}
    </Dialog>
  );
}
