import { CalendarPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { addDays } from '../../../shared/care/schedule.ts';
import { MAX_STEPS, type Reminder, type Step } from '../../../shared/care/settings.ts';
import { startingOn } from '../../../shared/care/stages.ts';
import { CARE_LIMITS } from '../../../shared/care/values.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { CalendarField } from '../../../ui/design/WhenFields.tsx';
import { ScheduleFields } from './ScheduleFields.tsx';

interface Props {
  reminder: Reminder;
  /** How many of its steps had begun when the form was opened. Those are not offered. */
  begun: number;
  today: string;
  zone: string;
  error?: string;
  onChange: (steps: Step[]) => void;
}

/** The changes that lie ahead, as in a taper. */
export function Steps({ reminder, begun, today, zone, error, onChange }: Props): ReactNode {
  const { steps = [] } = reminder;

  function add(): void {
    const last = steps.at(-1) ?? { ...reminder, from: today };
    const from = addDays(last.from > today ? last.from : today, 1);
    onChange([...steps, { from, text: last.text, schedule: startingOn(last.schedule, from, zone) }]);
  }

  function fields(step: Step, place: number): ReactNode {
    const change = (changes: Partial<Step>): void => onChange(steps.with(place, { ...step, ...changes }));
    const number = place - begun + 1;
    const isEarly = step.from <= today || step.from <= (steps[place - 1]?.from ?? '');
    return (
      <fieldset key={place} className="step stack" data-gap={4}>
        <legend>{t('editor.step', { number })}</legend>
        <CalendarField
          label={t('editor.step.from')}
          value={step.from}
          onChange={(from) => change({ from, schedule: startingOn(step.schedule, from, zone) })}
        />
        {isEarly && <Notice tone="caution">{t('editor.invalid.steps')}</Notice>}
        {reminder.end !== null && step.from > reminder.end && (
          <Notice tone="caution">{t('editor.step.late')}</Notice>
        )}
        <TextField
          label={t('editor.step.text')}
          value={step.text}
          onChange={(text) => change({ text })}
          maxLength={CARE_LIMITS.line}
        />
        <ScheduleFields
          value={step.schedule}
          onChange={(schedule) => change({ schedule })}
          zone={zone}
          today={step.from}
          isMedicine={reminder.kind === 'medication'}
          isDated
        />
        <Row>
          <Button variant="quiet" compact onPress={() => onChange(steps.toSpliced(place, 1))}>
            {t('editor.step.remove', { number })}
          </Button>
        </Row>
      </fieldset>
    );
  }

  return (
    <>
      {steps.map((step, place) => place >= begun && fields(step, place))}
      {error !== undefined && (
        <Notice tone="caution" role="alert">
          {error}
        </Notice>
      )}
      <Row>
        {steps.length < MAX_STEPS ? (
          <Button icon={CalendarPlus} onPress={add}>
            {t('editor.step.add')}
          </Button>
        ) : (
          <p className="muted small">{t('editor.step.full', { count: MAX_STEPS })}</p>
        )}
      </Row>
    </>
  );
}
