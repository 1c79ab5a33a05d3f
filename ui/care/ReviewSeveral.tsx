import { ListChecks } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MAX_REVIEWS } from '../../shared/care/calls/reader.ts';
import type { EntryView, LogView } from '../../shared/care/log-view.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Checkbox, toggled } from '../design/Choice.tsx';
import { Dialog } from '../design/Dialog.tsx';
import { Form } from '../design/Form.tsx';
import { Row, Stack } from '../design/Layout.tsx';
import { Notice } from '../design/Notice.tsx';
import { toast } from '../design/Toasts.tsx';
import { FieldFault, useTask } from '../design/useTask.ts';
import { Changes } from './Entry.tsx';
import type { FamilyPort } from './port.ts';

/** Each is ticked by itself, so that clearing many missed reminders clears no help press and no change. */
const KINDS = ['sensitive', 'alerts', 'missed', 'other'] as const;

function kindOf({ action, group, rank, valid }: EntryView): (typeof KINDS)[number] {
  if (!valid) return 'sensitive';
  if (group === 'alerts') return action === 'alert.missed' ? 'missed' : 'alerts';
  return rank === 'urgent' ? 'sensitive' : 'other';
}

interface Props {
  port: FamilyPort;
  log: string;
}

/** `view` is the log as it was when this opened, so nothing that arrives meanwhile is marked unseen. */
function Checklist({ port, log, view, onClose }: Props & { view: LogView; onClose: () => void }): ReactNode {
  const [ticked, setTicked] = useState<number[]>([]);
  const task = useTask();
  // What cannot be read yet cannot be reviewed.
  const entries = view.entries.filter(({ unchecked }) => unchecked !== 'newer');

  async function submit(): Promise<void> {
    if (ticked.length === 0) throw new FieldFault('entries', t('review.several.none'));
    await port.reviewMany({ log, entries: ticked.toSorted((a, b) => a - b) });
    onClose();
    toast(t('review.several.done', { count: ticked.length }));
  }

  function section(kind: (typeof KINDS)[number]): ReactNode {
    const some = entries.filter((entry) => kindOf(entry) === kind);
    const indexes = some.map(({ index }) => index);
    if (some.length === 0) return null;
    const title = t(`review.several.${kind}`);
    const all = t('review.several.all', { count: some.length });
    return (
      <section key={kind} className="stack" data-gap={2} aria-label={title}>
        <h3>{title}</h3>
        {some.length > 1 && (
          <Checkbox
            label={all}
            aria-label={`${all}: ${title}`}
            isSelected={indexes.every((index) => ticked.includes(index))}
            onChange={(isOn) =>
              setTicked([...ticked.filter((index) => !indexes.includes(index)), ...(isOn ? indexes : [])])
            }
          />
        )}
        {some.map((entry) => (
          <Stack key={entry.index} gap={2}>
            <Checkbox
              label={entry.sentence}
              hint={[t('history.entry', { number: entry.index + 1 }), entry.when, entry.remark]
                .filter(Boolean)
                .join(' · ')}
              isSelected={ticked.includes(entry.index)}
              onChange={(isOn) => setTicked(toggled(ticked, entry.index, isOn))}
            />
            {entry.changes.length > 0 && (
              <div className="reviewed-changes">
                <Changes {...entry} />
              </div>
            )}
          </Stack>
        ))}
      </section>
    );
  }

  const problem = task.errorAt('entries');
  return (
    <Dialog title={t('review.several')} wide onClose={onClose}>
      <p className="muted">{t('review.several.body')}</p>
      <Form
        task={task}
        onSubmit={submit}
        submit={t('review.several.submit', { count: ticked.length })}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        {KINDS.map(section)}
        {view.matching > view.entries.length && (
          <p className="muted">{t('review.several.left', { count: view.matching - view.entries.length })}</p>
        )}
        {problem && ticked.length === 0 && (
          <Notice tone="caution" role="alert">
            {problem}
          </Notice>
        )}
      </Form>
    </Dialog>
  );
}

export function ReviewSeveral({ port, log, waiting }: Props & { waiting: number }): ReactNode {
  const [view, setView] = useState<LogView | null>(null);
  const open = async (): Promise<void> =>
    setView(await port.log(log, { text: '', filter: 'unreviewed', order: 'urgent', limit: MAX_REVIEWS }));
  return (
    <>
      {waiting > 1 && (
        <Row>
          <ActionButton icon={ListChecks} run={open}>
            {t('review.several')}
          </ActionButton>
        </Row>
      )}
      {view && <Checklist port={port} log={log} view={view} onClose={() => setView(null)} />}
    </>
  );
}
