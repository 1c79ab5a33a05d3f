import { useCallback, useMemo, useState, type ReactNode } from 'react';
import type { Patch } from '../../../shared/care/patch.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { readCalendar, type Calendar } from '../../../shared/import/calendar.ts';
import type { FoundEvent } from '../../../shared/import/reminders.ts';
import { t } from '../../../shared/messages/index.ts';
import { Checkbox, toggled } from '../../../ui/design/Choice.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Progress } from '../../../ui/design/Progress.tsx';
import { Loading } from '../../../ui/design/Spinner.tsx';
import { WATCHED } from '../editor/fields.tsx';
import type { ImportProps } from './buttons.tsx';
import { previewCalendar } from './calendar-preview.ts';
import { FileDrop } from './FileDrop.tsx';
import type { Candidate } from './listing.ts';
import { Picker } from './Picker.tsx';
import { useJob } from './useJob.ts';

/** A dose has to prompt, so it needs a time on every date. */
const isTimed = ({ reminders }: FoundEvent): boolean =>
  reminders.every(({ schedule }) =>
    schedule.by === 'list'
      ? schedule.times.every(({ time }) => time)
      : schedule.by !== 'clock' || schedule.time,
  );

function Preview({
  calendar,
  today,
  ...props
}: ImportProps & { calendar: Calendar; onAnother: () => void }): ReactNode {
  const [settings] = useState(props.draft.settings);
  const zone = settings['person.zone'];
  const [doses, setDoses] = useState<number[]>([]);
  const start = useCallback(() => previewCalendar(calendar, today, settings), [calendar, today, settings]);
  const { result: read, share } = useJob(start);
  const timed = useMemo(() => new Set(read?.events.filter(isTimed).map(({ entry }) => entry)), [read]);
  if (!read)
    return share === null ? <Loading /> : <Progress label={t('import.reminders.working')} share={share} />;

  const changesFor = (picked: ReadonlySet<number>): Patch =>
    read.events
      .filter(({ entry }) => picked.has(entry))
      .flatMap(({ entry, reminders, laterDays }) =>
        [...reminders, ...(doses.includes(entry) ? [] : laterDays)].map((timing) => ({
          setting: 'reminders',
          id: newItemId(),
          from: null,
          to: {
            ...timing,
            picture: null,
            paused: false,
            ...(doses.includes(entry)
              ? { kind: 'medication', ...WATCHED }
              : { kind: 'appointment', confirm: false, tell: null }),
          },
        })),
      );
  const choiceFor = ({ entry, title }: Candidate): ReactNode =>
    timed.has(entry) && (
      <Checkbox
        label={t('import.medication')}
        aria-label={t('import.medication.for', { title })}
        isSelected={doses.includes(entry)}
        onChange={(on) => setDoses(toggled(doses, entry, on))}
      />
    );
  return (
    <Picker {...props} listing={read.listing} changesFor={changesFor} choiceFor={choiceFor}>
      <p className="muted">{t('import.zone', { zone: zone.replaceAll('_', ' ') })}</p>
    </Picker>
  );
}

export function ImportCalendar(props: ImportProps): ReactNode {
  const [calendar, setCalendar] = useState<Calendar | null>(null);
  return (
    <Dialog title={t('import.reminders')} wide onClose={props.onClose}>
      {calendar ? (
        <Preview {...props} calendar={calendar} onAnother={() => setCalendar(null)} />
      ) : (
        <FileDrop hint={t('import.reminders.files')} read={readCalendar} onRead={setCalendar} />
      )}
    </Dialog>
  );
}
