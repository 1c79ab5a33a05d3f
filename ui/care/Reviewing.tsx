/** The two things that family can write. */
import { Check, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { EntryView, NoticeView } from '../../shared/care/log-view.ts';
import { CARE_LIMITS } from '../../shared/care/values.ts';
import { formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Button } from '../design/Button.tsx';
import { Dialog } from '../design/Dialog.tsx';
import { Form } from '../design/Form.tsx';
import { Row } from '../design/Layout.tsx';
import { Notice } from '../design/Notice.tsx';
import { TextField } from '../design/TextField.tsx';
import { toast } from '../design/Toasts.tsx';
import { useTask } from '../design/useTask.ts';
import type { FamilyPort } from './port.ts';

interface Props {
  port: FamilyPort;
  log: string;
}

export function ReviewButtons({ port, log, entry }: Props & { entry: EntryView }): ReactNode {
  const [note, setNote] = useState<string | null>(null);
  const task = useTask();
  const close = (): void => setNote(null);
  const review = (verdict: 'fine' | 'concern'): Promise<void> =>
    port.review({ log, entry: entry.index, verdict, note: note?.trim() ?? '' }).then(() => {
      close();
      toast(t(`review.${verdict}.done`));
    });
  // A review of what could not be read would keep it out of "Needs a look" once it can be.
  if (entry.group === 'reviews' || entry.unchecked === 'newer') return null;
  return (
    <>
      {entry.unreviewed && (
        <ActionButton icon={Check} run={() => review('fine')}>
          {t('review.fine')}
        </ActionButton>
      )}
      <Button
        variant={entry.unreviewed ? 'secondary' : 'quiet'}
        compact={!entry.unreviewed}
        icon={TriangleAlert}
        onPress={() => setNote('')}
      >
        {t('review.concern')}
      </Button>
      {note !== null && (
        <Dialog title={t('review.concern.title')} caption={entry.sentence} onClose={close}>
          <Form
            task={task}
            onSubmit={() => review('concern')}
            submit={t('review.concern.submit')}
            secondary={{ label: t('action.cancel'), onPress: close }}
          >
            <TextField
              kind="long"
              label={t('review.concern.label')}
              value={note}
              onChange={setNote}
              maxLength={CARE_LIMITS.text}
              autoFocus
            />
            <Notice>{t('review.concern.body')}</Notice>
          </Form>
        </Dialog>
      )}
    </>
  );
}

export function noticeTiming({ elapsesAt }: NoticeView): string {
  return elapsesAt === null ? t('notice.waits') : t('notice.elapses', { time: formatMoment(elapsesAt) });
}

export function NoticeToAnswer({ port, log, notice }: Props & { notice: NoticeView }): ReactNode {
  const [agreeing, setAgreeing] = useState(false);
  const task = useTask();
  const { index, name, email, own, mayConsent } = notice;
  const title =
    email === null ? t('notice.remove', { name, own }) : t('notice.redirect', { name, own, email });
  const close = (): void => setAgreeing(false);
  return (
    <Notice tone="caution" title={title}>
      {noticeTiming(notice)}
      <Row gap={2}>
        <ActionButton variant="primary" run={() => port.answer({ log, notice: index, answer: 'object' })}>
          {t('notice.object')}
        </ActionButton>
        {mayConsent && <Button onPress={() => setAgreeing(true)}>{t('notice.agree')}</Button>}
      </Row>
      {agreeing && (
        <Dialog title={t('notice.agree.title')} caption={title} onClose={close}>
          <Form
            task={task}
            danger
            onSubmit={() => port.answer({ log, notice: index, answer: 'consent' })}
            submit={t('notice.agree.submit')}
            secondary={{ label: t('action.cancel'), onPress: close }}
          >
            <p>{t('notice.agree.body', { name, own })}</p>
          </Form>
        </Dialog>
      )}
    </Notice>
  );
}
