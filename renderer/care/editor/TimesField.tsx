import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MAX_TIMES } from '../../../shared/care/settings.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { ClockField } from '../../../ui/design/WhenFields.tsx';
import type { Value } from './fields.tsx';

const SUGGESTED = [
  '20:00',
  '12:00',
  '16:00',
  '08:00',
  '22:00',
  '06:00',
  '10:00',
  '14:00',
  '18:00',
  '00:00',
  '02:00',
  '04:00',
];

const inOrder = (times: string[]): string[] => [...new Set(times)].sort();

/** The times of one day. The fields stay where they are while one is typed, though the value is always in order. */
export function TimesField({ value, onChange }: Value<string[]>): ReactNode {
  const [typed, setTyped] = useState(value);
  const times = inOrder(typed).join() === value.join() ? typed : value;

  function set(next: string[]): void {
    setTyped(next);
    onChange(inOrder(next));
  }

  return (
    <>
      <div className="side-by-side">
        {times.map((time, place) => (
          <ClockField
            key={place}
            label={times.length === 1 ? t('editor.time') : t('editor.time.nth', { place: place + 1 })}
            value={time}
            onChange={(chosen) => set(times.with(place, chosen))}
            error={times.indexOf(time) < place ? t('editor.time.twice') : undefined}
          />
        ))}
      </div>
      <Row gap={1}>
        {times.length < MAX_TIMES ? (
          <Button
            compact
            icon={Plus}
            onPress={() => set([...times, SUGGESTED.find((one) => !times.includes(one)) ?? '00:00'])}
          >
            {t('editor.time.more')}
          </Button>
        ) : (
          <p className="muted small">{t('editor.time.full', { count: MAX_TIMES })}</p>
        )}
        {times.length > 1 && (
          <Button variant="quiet" compact onPress={() => set(times.slice(0, -1))}>
            {t('editor.time.fewer')}
          </Button>
        )}
      </Row>
    </>
  );
}
