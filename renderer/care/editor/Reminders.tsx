import type { ReactNode } from 'react';
import { REMINDER_KINDS, type Reminder } from '../../../shared/care/settings.ts';
import { audienceSchema, CARE_LIMITS } from '../../../shared/care/values.ts';
import { scheduleInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { KIND_ICONS } from '../../../ui/tablet/panels.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { NumberField } from '../../../ui/design/NumberField.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { ImportButton } from '../import/buttons.tsx';
import { choices, WATCHED, LastDayField, PictureField } from './fields.tsx';
import { ItemList, type GroupProps, type ItemForm } from './ItemList.tsx';
import { ScheduleFields } from './ScheduleFields.tsx';

const timeOf = ({ schedule }: Reminder): string => (schedule.by === 'clock' ? (schedule.time ?? '') : '');

function Following({ item: { confirm, tell }, change }: ItemForm<Reminder>): ReactNode {
  return (
    <>
      <Checkbox
        label={t('editor.confirm')}
        isSelected={confirm}
        onChange={(on) => change(on ? WATCHED : { confirm: false, tell: null })}
      />
      {confirm && (
        <>
          <Select
            label={t('editor.tell')}
            options={[
              ...choices(audienceSchema.options),
              { value: 'nobody', label: t('editor.tell.nobody') },
            ]}
            value={tell?.who ?? 'nobody'}
            onChange={(who) => change({ tell: who === 'nobody' ? null : { ...WATCHED.tell, ...tell, who } })}
          />
          {tell && (
            <NumberField
              label={t('editor.tell.after')}
              value={tell.afterMinutes}
              onChange={(afterMinutes) => change({ tell: { ...tell, afterMinutes } })}
              min={5}
              max={720}
            />
          )}
        </>
      )}
    </>
  );
}

export function Reminders(props: GroupProps): ReactNode {
  const { log, today, draft } = props;
  const zone = draft.settings['person.zone'];
  return (
    <ItemList
      {...props}
      collection="reminders"
      tools={<ImportButton what="reminders" {...props} />}
      blank={() => ({
        text: '',
        picture: null,
        end: null,
        paused: false,
        skips: [],
        ...WATCHED,
        // The kind that is watched most closely, so that a dose is never filed as less by oversight.
        kind: 'medication',
        schedule: { by: 'clock', time: '08:00', start: today, repeat: { unit: 'day', every: 1 } },
      })}
      compare={(a, b) => timeOf(a).localeCompare(timeOf(b))}
      row={({ text, kind, schedule, paused, end }) => ({
        emblem: <Emblem icon={KIND_ICONS[kind]} tone={kind === 'medication' ? 'accent' : 'neutral'} />,
        title: text,
        hint: scheduleInWords(words, schedule, zone),
        tag: (paused || (end !== null && end < today)) && (
          <Tag tone="caution">{paused ? words.say('field.paused') : t('editor.ended')}</Tag>
        ),
      })}
      form={(form) => {
        const { item, field, change } = form;
        return (
          <>
            <TextField
              {...field('text')}
              label={t('editor.reminder.text')}
              hint={t('editor.reminder.text.hint')}
              maxLength={CARE_LIMITS.line}
              autoFocus
            />
            <Select
              label={words.say('field.kind')}
              options={choices(REMINDER_KINDS)}
              value={item.kind}
              onChange={(kind) =>
                change(kind === 'medication' && !item.confirm ? { kind, ...WATCHED } : { kind })
              }
            />
            <ScheduleFields
              {...field('schedule')}
              zone={zone}
              today={today}
              timed={item.kind === 'medication'}
            />
            <Following {...form} />
            <PictureField {...field('picture')} log={log} />
            <LastDayField {...field('end')} label={t('editor.reminder.end')} today={today} />
            <Checkbox
              label={t('editor.reminder.pause')}
              isSelected={item.paused}
              onChange={(paused) => change({ paused })}
            />
          </>
        );
      }}
    />
  );
}
