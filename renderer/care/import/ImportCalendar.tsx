import { useEffect, useState, type ReactNode } from 'react';
import type { Patch } from '../../../shared/care/patch.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { dayInWords, scheduleInWords } from '../../../shared/care/wording.ts';
import { orSkip, readCalendar, type Calendar } from '../../../shared/import/calendar.ts';
import type { Remark } from '../../../shared/import/problems.ts';
import { eventOf, type FoundEvent } from '../../../shared/import/reminders.ts';
import { eventTwins, type Twin } from '../../../shared/import/twins.ts';
import { dayText, wallOfDay } from '../../../shared/import/wall.ts';
import { namedZone } from '../../../shared/import/zones.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Checkbox, toggled } from '../../../ui/design/Choice.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Loading } from '../../../ui/design/Spinner.tsx';
import { WATCHED } from '../editor/fields.tsx';
import type { ImportProps } from './buttons.tsx';
import { FileDrop } from './FileDrop.tsx';
import { Picker, type Candidate } from './Picker.tsx';
import { inSlices } from './slices.ts';

interface Read {
  events: FoundEvent[];
  skipped: Remark[];
  twins: Map<number, Twin>;
}

/** A dose has to prompt, so it needs a time on every date. */
const isTimed = ({ reminders }: FoundEvent): boolean =>
  reminders.every(({ schedule }) =>
    schedule.by === 'list'
      ? schedule.times.every(({ time }) => time)
      : schedule.by !== 'clock' || schedule.time,
  );

function notesOf({ reminders, cutAfter }: FoundEvent): string[] {
  const skips = reminders[0]?.skips.length ?? 0;
  const end = reminders[0]?.end;
  return [
    end ? t('import.until', { day: dayInWords(words, end) }) : [],
    skips > 0 ? t('import.exceptions', { count: skips }) : [],
    reminders.length > 1 ? t('import.moved') : [],
    cutAfter ? t('import.cut', { day: dayInWords(words, cutAfter) }) : [],
  ].flat();
}

function Preview({
  calendar,
  today,
  ...props
}: ImportProps & { calendar: Calendar; onAnother: () => void }): ReactNode {
  const [settings] = useState(props.draft.settings);
  const zone = settings['person.zone'];
  const [read, setRead] = useState<Read | null>(null);
  const [doses, setDoses] = useState<number[]>([]);
  useEffect(() => {
    const stop = new AbortController();
    const skipped = [...calendar.skipped];
    const from = wallOfDay(today);
    const clocks = namedZone(zone);
    void inSlices(
      calendar.series,
      (series) => orSkip(skipped, series.entry, series.title, () => eventOf(series, from, clocks)),
      stop.signal,
    ).then((found) => {
      const events = found.flat().sort((a, b) => a.next.wall - b.next.wall);
      // What is merely over comes last, so that it hides no real problem.
      skipped.sort((a, b) => Number(a.code === 'past') - Number(b.code === 'past') || a.entry - b.entry);
      if (!stop.signal.aborted) setRead({ events, skipped, twins: eventTwins(events, settings) });
    });
    return () => stop.abort();
  }, [calendar, today, zone, settings]);
  if (!read) return <Loading />;

  const changesFor = (picked: ReadonlySet<number>): Patch =>
    read.events
      .filter(({ entry }) => picked.has(entry))
      .flatMap(({ entry, reminders }) =>
        reminders.map((timing) => ({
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
  const candidates = read.events.map((event): Candidate => {
    const { entry, title, next, reminders } = event;
    const twin = read.twins.get(entry);
    const schedule = reminders[0]?.schedule;
    const isOnce = schedule?.by === 'clock' && schedule.repeat.unit === 'never';
    const when = isOnce ? [] : t('import.next', { when: dayInWords(words, dayText(next.wall)) });
    return {
      entry,
      title,
      notes: notesOf(event),
      hint: [schedule ? scheduleInWords(words, schedule, zone) : [], when].flat().join(' · '),
      twin: twin ? t(`import.twin.${twin.where}`, { name: twin.name }) : null,
      choice: isTimed(event) && (
        <Checkbox
          label={t('import.medication')}
          aria-label={t('import.medication.for', { title })}
          isSelected={doses.includes(entry)}
          onChange={(on) => setDoses(toggled(doses, entry, on))}
        />
      ),
    };
  });
  return (
    <Picker {...props} candidates={candidates} skipped={read.skipped} changesFor={changesFor}>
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
        <FileDrop hint={t('import.reminders.files')} onBytes={(bytes) => setCalendar(readCalendar(bytes))} />
      )}
    </Dialog>
  );
}
