import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SameDoseQuestion } from '../../../shared/care/questions.ts';
import type { DoseChange } from '../../../shared/care/review.ts';
import { addDays, localTime, weekdayOf } from '../../../shared/care/schedule.ts';
import type { Twin } from '../../../shared/care/twins.ts';
import { dayInWords, weekdayInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Radios } from '../../../ui/design/Choice.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';

export function TwinWarning({ twin: { kind, texts, day } }: { twin: Twin }): ReactNode {
  return (
    <Notice tone="caution" title={t(`review.${kind}`)}>
      {t(`review.${kind}.body`, { one: texts[0], other: texts[1], day: dayInWords(words, day) })}
    </Notice>
  );
}

interface QuestionProps {
  question: SameDoseQuestion;
  zone: string;
  now: number;
  same: boolean | undefined;
  onAnswer: (same: boolean) => void;
}

export function SameDose({
  question: { earlier, later, by },
  zone,
  now,
  same,
  onAnswer,
}: QuestionProps): ReactNode {
  const values = {
    text: earlier.reminder.text,
    due: earlier.time ?? '',
    at: localTime(earlier.takenAt ?? earlier.due, zone).time,
    next: later.reminder.text,
    time: later.time ?? '',
  };
  return (
    <Radios
      label={t(
        `review.same.${(earlier.takenAt !== null && 'taken') || (earlier.due > now && 'ahead') || 'maybe'}`,
        values,
      )}
      options={[
        {
          value: 'same',
          label: t('review.same.yes'),
          hint: t(
            earlier.takenAt === null && by === 'press' ? 'review.same.yes.maybe' : 'review.same.yes.hint',
            values,
          ),
        },
        { value: 'again', label: t('review.same.no'), hint: t('review.same.no.hint', values) },
      ]}
      value={same === undefined ? null : same ? 'same' : 'again'}
      onChange={(chosen) => onAnswer(chosen === 'same')}
    />
  );
}

interface Run {
  first: string;
  last: string;
  changes: DoseChange[];
}

/** Days that follow each other with the same changes are shown once, so that the odd one stands out. */
function runsOf(all: DoseChange[]): Run[] {
  const gist = (changes: DoseChange[]): string =>
    JSON.stringify(changes.map(({ effect, dose }) => [effect, dose.id, dose.time, dose.reminder.text]));
  const runs: Run[] = [];
  for (const day of new Set(all.map(({ dose }) => dose.day))) {
    const changes = all.filter(({ dose }) => dose.day === day);
    const run = runs.at(-1);
    if (run && addDays(run.last, 1) === day && gist(run.changes) === gist(changes)) run.last = day;
    else runs.push({ first: day, last: day, changes });
  }
  return runs;
}

const named = (day: string): string => `${weekdayInWords(words, weekdayOf(day))} ${dayInWords(words, day)}`;

/** Each dose of the next week that a change adds or drops. */
export function DoseChanges({ changes: all }: { changes: DoseChange[] }): ReactNode {
  const added = all.filter(({ effect }) => effect === 'added').length;
  return (
    <section className="dose-changes" aria-labelledby="dose-changes">
      <h3 id="dose-changes">{t('review.doses', { added, dropped: all.length - added })}</h3>
      {all.length > 0 && (
        <dl>
          {runsOf(all).map(({ first, last, changes }) => (
            <div key={first}>
              <dt>
                {first === last ? named(first) : t('review.days', { first: named(first), last: named(last) })}
              </dt>
              {changes.map(({ effect, dose: { id, due, time, reminder } }) => (
                <dd key={`${effect} ${id} ${due}`}>
                  <Tag
                    tone={effect === 'added' ? 'accent' : 'caution'}
                    icon={effect === 'added' ? Plus : Minus}
                  >
                    {t(`review.${effect}`)}
                  </Tag>
                  <strong>{time ?? t('week.allDay')}</strong> <bdi>{reminder.text}</bdi>
                </dd>
              ))}
            </div>
          ))}
        </dl>
      )}
    </section>
  );
}
