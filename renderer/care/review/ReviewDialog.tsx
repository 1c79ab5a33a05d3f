import { useMemo, useState, type ReactNode } from 'react';
import { describeChange } from '../../../shared/care/describe.ts';
import { isSame, isWellFormed, placeOf, type Patch, type SettingChange } from '../../../shared/care/patch.ts';
import type { PersonInCareView } from '../../../shared/care/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { Change } from '../../../ui/care/Changes.tsx';
import { OutdatedNotice } from '../../../ui/care/Standing.tsx';
import { words } from '../../../ui/care/words.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { act } from '../../app/bridge.ts';
import { useMinute } from '../../session/status.ts';
import { ConfirmForm, type ReasonAndFactor } from '../Confirm.tsx';
import { Clash } from './Clash.tsx';
import { DoseChanges, SameDose, TwinWarning } from './DoseReview.tsx';
import { questionKey, reviewed, type ReviewedChange } from './reviewed.ts';

interface Props {
  view: PersonInCareView;
  title: string;
  patch: Patch;
  /** With a change undone or a clash settled. Empty once it is saved. */
  onChange: (patch: Patch) => void;
  onClose: () => void;
}

/** Shows a patch in the very words that family will read, with what it does to the doses, and saves it. */
export function ReviewDialog({ view, title, patch: draft, onChange, onClose }: Props): ReactNode {
  const { id: log, settings, outdated, tablet } = view;
  const zone = settings['person.zone'];
  const task = useTask();
  const now = useMinute();
  const [answers, setAnswers] = useState<Record<string, boolean>>({});
  const review = useMemo(() => reviewed(view, draft, answers, now), [view, draft, answers, now]);
  const { patch, twins, doses } = review;
  const swap = (change: SettingChange, ...others: Patch): void =>
    onChange(draft.flatMap((one) => (one === change ? others : one)));

  async function save(confirmation: ReasonAndFactor | { reason: string; factor: null }): Promise<void> {
    await act('care.act', { log, act: { kind: 'change', patch: patch ?? [] }, ...confirmation });
    onChange([]);
    toast(t(tablet.stage === 'enrolled' ? 'editor.saved.travelling' : 'editor.saved'));
  }

  function item({ mine, merged, change, question }: ReviewedChange): ReactNode {
    return (
      <Change
        key={placeOf(mine)}
        change={describeChange(words, change, t('editor.you'), zone, review.lookalikes)}
      >
        <Clash
          settings={settings}
          mine={mine}
          merged={merged}
          onSettle={(...others) => swap(mine, ...others)}
        />
        {isSame(change.from, change.to) && <Notice>{t('editor.clash.nothing')}</Notice>}
        {!isSame(change.from, change.to) && !isWellFormed(change) && (
          <Notice tone="caution">{t('editor.incomplete')}</Notice>
        )}
        {question && (
          <SameDose
            question={question}
            zone={zone}
            now={now}
            same={answers[questionKey(question)]}
            onAnswer={(same) => setAnswers({ ...answers, [questionKey(question)]: same })}
          />
        )}
        <div className="quiet-row">
          <Button variant="quiet" compact onPress={() => swap(mine)}>
            {t('editor.undo')}
          </Button>
        </div>
      </Change>
    );
  }

  const form = {
    submit: t('editor.save', { count: patch?.length ?? 0 }),
    secondary: { label: t('editor.keepEditing'), onPress: onClose },
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <ul className="review-changes">{review.changes.map(item)}</ul>
      {twins.map((twin, place) => (
        <TwinWarning key={place} twin={twin} />
      ))}
      {review.lost.map(({ id, due, time, reminder: { text } }) => (
        <Notice key={`${id} ${due}`} tone="caution" title={t('review.lost', { text, time: time ?? '' })}>
          {t('review.lost.body')}
        </Notice>
      ))}
      {doses && <DoseChanges changes={doses} />}
      {doses && tablet.health?.silent && <Notice tone="caution">{t('review.silent')}</Notice>}
      <OutdatedNotice outdated={outdated} reader="caregiver" />
      {outdated === 'here' || !patch?.length ? (
        <>
          {!patch && <p className="muted">{t('review.unsettled')}</p>}
          <Button onPress={onClose}>{t('editor.keepEditing')}</Button>
        </>
      ) : review.isSensitive ? (
        <ConfirmForm {...form} onConfirm={save} />
      ) : (
        <Form {...form} task={task} onSubmit={() => save({ reason: '', factor: null })} />
      )}
    </Dialog>
  );
}
