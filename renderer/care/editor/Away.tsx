import { useState, type ReactNode } from 'react';
import { addDays, instantOf, localTime } from '../../../shared/care/schedule.ts';
import { t } from '../../../shared/messages/index.ts';
import type { Time } from '../../../shared/time.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { CalendarField, ClockField } from '../../../ui/design/WhenFields.tsx';
import { act } from '../../app/bridge.ts';
import { useMinute } from '../../session/status.ts';
import { ConfirmDialog } from '../Confirm.tsx';
import type { Value } from './fields.tsx';
import type { GroupProps } from './ItemList.tsx';

function MomentField({
  end,
  zone,
  value,
  onChange,
}: Value<Time> & { end: 'from' | 'until'; zone: string }): ReactNode {
  const { day, time } = localTime(value, zone);
  return (
    <div className="side-by-side">
      <CalendarField
        label={t(`away.${end}.day`)}
        value={day}
        onChange={(chosen) => onChange(instantOf(chosen, time, zone))}
      />
      <ClockField
        label={t(`away.${end}.time`)}
        value={time}
        onChange={(chosen) => onChange(instantOf(day, chosen, zone))}
      />
    </div>
  );
}

export function AwaySettings({ log, draft, today }: GroupProps): ReactNode {
  const [ending, setEnding] = useState(false);
  const now = useMinute();
  const { 'person.zone': zone, 'person.name': name, 'person.away': set } = draft.settings;
  const saved = draft.saved['person.away'];
  // One that is over is left in the settings, and is no longer shown.
  const over = saved && saved.until <= now ? saved : null;
  const away = set === over ? null : set;
  const usual = { from: now, until: instantOf(addDays(today, 7), '12:00', zone) };
  return (
    <>
      <Checkbox
        label={t('away.on')}
        hint={t('away.hint')}
        isSelected={away !== null}
        onChange={(on) => draft.set('person.away', on ? usual : over)}
      />
      {away && (
        <>
          <MomentField
            end="from"
            zone={zone}
            value={away.from}
            onChange={(from) => draft.set('person.away', { ...away, from })}
          />
          <MomentField
            end="until"
            zone={zone}
            value={away.until}
            onChange={(until) => draft.set('person.away', { ...away, until })}
          />
          {away.until <= Math.max(away.from, now) && (
            <Notice tone="caution" role="alert">
              {t('away.invalid')}
            </Notice>
          )}
        </>
      )}
      <h3>{t('endCare.title')}</h3>
      <p className="muted small">{t('endCare.hint')}</p>
      <Row>
        <Button onPress={() => setEnding(true)}>{t('endCare.title')}</Button>
      </Row>
      {ending && (
        <ConfirmDialog
          title={t('endCare.title')}
          body={t('endCare.body')}
          submit={t('endCare.submit', { name })}
          danger
          onClose={() => setEnding(false)}
          onConfirm={(confirmation) =>
            act('care.act', { log, act: { kind: 'end-care' }, ...confirmation }).then(() => setEnding(false))
          }
        />
      )}
    </>
  );
}
