import { useState, type ReactNode } from 'react';
import { asOn } from '../../../shared/care/schedule.ts';
import { readsAsMedicine } from '../../../shared/care/sensitive.ts';
import { REMINDER_KINDS, type Reminder } from '../../../shared/care/settings.ts';
import {
  firstDay,
  runningUntilChanged,
  withStage,
  withSteps,
  type Stage,
} from '../../../shared/care/stages.ts';
import { audienceSchema, CARE_LIMITS } from '../../../shared/care/values.ts';
import { dayInWords, scheduleInWords } from '../../../shared/care/wording.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { KIND_ICONS } from '../../../ui/tablet/panels.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { NumberField } from '../../../ui/design/NumberField.tsx';
import { Select } from '../../../ui/design/Select.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { ImportButton } from '../import/buttons.tsx';
import { choices, WATCHED, LastDayField, PictureField } from './fields.tsx';
import { ItemList, type GroupProps, type ItemForm } from './ItemList.tsx';
import { ScheduleFields } from './ScheduleFields.tsx';
import { Steps } from './Steps.tsx';

function timeOf({ schedule }: Reminder): string {
  if (schedule.by === 'times') return schedule.times[0] ?? '';
  return schedule.by === 'clock' ? (schedule.time ?? '') : '';
}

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

function ReminderFields({
  form,
  log,
  today,
  draft,
  editing,
}: GroupProps & { form: ItemForm<Reminder> }): ReactNode {
  const { item, field, change, task } = form;
  const zone = draft.settings['person.zone'];
  const [begun] = useState(() => item.steps?.filter(({ from }) => from <= today).length ?? 0);
  const stageDay = item.steps?.[begun - 1]?.from ?? '';
  const { text, schedule } = asOn(item, stageDay);
  const saved = draft.saved.reminders[editing ?? ''];
  const from = firstDay(schedule, zone);
  const replace = (whole: Reminder): void => draft.setItem('reminders', editing ?? '', whole);
  const changeStage = (stage: Partial<Stage>): void => replace(withStage(item, stageDay, stage));

  /** Nobody is told of a medicine that is only taken as needed. */
  function reschedule(chosen: Stage['schedule']): void {
    changeStage({ schedule: chosen });
    if (item.steps || (chosen.by === 'as-needed') === (schedule.by === 'as-needed')) return;
    change(chosen.by === 'as-needed' ? { confirm: true, tell: null } : WATCHED);
  }

  return (
    <>
      <TextField
        value={text}
        onChange={(typed) => changeStage({ text: typed })}
        error={task.errorAt('text')}
        label={t('editor.reminder.text')}
        hint={t('editor.reminder.text.hint')}
        maxLength={CARE_LIMITS.line}
        autoFocus
      />
      <Select
        label={words.say('field.kind')}
        options={choices(REMINDER_KINDS)}
        value={item.kind}
        onChange={(kind) => change(kind === 'medication' && !item.confirm ? { kind, ...WATCHED } : { kind })}
      />
      {item.kind !== 'medication' && readsAsMedicine(text) && (
        <Notice tone="caution">{t('editor.reminder.filed')}</Notice>
      )}
      <ScheduleFields
        value={schedule}
        onChange={reschedule}
        error={task.errorAt('schedule')}
        zone={zone}
        today={today}
        isMedicine={item.kind === 'medication'}
      />
      {saved?.kind === 'medication' && from !== null && from > today && (
        <Notice tone="caution" role="status">
          {t(
            runningUntilChanged(saved, item, today, zone) === item
              ? 'editor.until.nothing'
              : 'editor.until.old',
            {
              day: dayInWords(words, from),
            },
          )}
        </Notice>
      )}
      {(item.kind === 'medication' || item.steps) && (
        <Steps
          reminder={item}
          begun={begun}
          today={today}
          zone={zone}
          error={task.errorAt('steps')}
          onChange={(steps) => replace(withSteps(item, steps))}
        />
      )}
      {(schedule.by !== 'as-needed' || item.steps) && <Following {...form} />}
      <PictureField {...field('picture')} log={log} />
      <LastDayField {...field('end')} label={t('editor.reminder.end')} today={today} />
      <Checkbox
        label={t('editor.reminder.pause')}
        isSelected={item.paused}
        onChange={(paused) => change({ paused })}
      />
    </>
  );
}

export function Reminders(props: GroupProps): ReactNode {
  const { today, draft } = props;
  const zone = draft.settings['person.zone'];
  return (
    <ItemList
      {...props}
      collection="reminders"
      tools={
        <>
          <ImportButton what="medicines" {...props} />
          <ImportButton what="reminders" {...props} />
        </>
      }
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
      compare={(a, b) => timeOf(asOn(a, today)).localeCompare(timeOf(asOn(b, today)))}
      row={(reminder) => {
        const { text, kind, schedule, paused, end, steps } = asOn(reminder, today);
        const next = steps?.find(({ from }) => from > today);
        return {
          emblem: <Emblem icon={KIND_ICONS[kind]} tone={kind === 'medication' ? 'accent' : 'neutral'} />,
          title: text,
          hint: scheduleInWords(words, schedule, zone),
          tag:
            paused || (end !== null && end < today) ? (
              <Tag tone="caution">{paused ? words.say('field.paused') : t('editor.ended')}</Tag>
            ) : (
              next && <Tag>{t('editor.step.next', { day: dayInWords(words, next.from) })}</Tag>
            ),
        };
      }}
      form={(form) => <ReminderFields {...props} form={form} />}
    />
  );
}
