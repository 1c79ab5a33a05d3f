/** The fields that several groups of settings share. */
import { ImagePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import type { Hours } from '../../../shared/care/values.ts';
import { t } from '../../../shared/messages/index.ts';
import { words } from '../../../ui/care/words.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { ComboBox } from '../../../ui/design/ComboBox.tsx';
import { TaskProblem } from '../../../ui/design/Form.tsx';
import { Row, Stack } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Picture } from '../../../ui/design/Picture.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { CalendarField, ClockField } from '../../../ui/design/WhenFields.tsx';
import { addPicture } from './pictures.ts';

export interface Value<T> {
  value: T;
  onChange: (value: T) => void;
}

type Choice = Parameters<typeof words.say>[0] extends infer Key
  ? Key extends `choice.${infer Name}`
    ? Name
    : never
  : never;

export function choices<Name extends Choice>(names: readonly Name[]): { value: Name; label: string }[] {
  return names.map((value) => ({ value, label: words.say(`choice.${value}`) }));
}

export function ZoneField(field: Value<string>): ReactNode {
  const zones = [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', field.value])];
  const options = zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }));
  return (
    <ComboBox
      {...field}
      label={words.say('setting.person.zone')}
      hint={t('editor.hint.zone')}
      options={options}
    />
  );
}

/** Hours that can be switched off. `usual` is what switching them on starts from. */
export function HoursField({
  label,
  hint,
  usual,
  value,
  onChange,
}: Value<Hours | null> & { label: string; hint?: string; usual: Hours }): ReactNode {
  return (
    <Stack gap={2}>
      <Checkbox
        label={label}
        hint={hint}
        isSelected={value !== null}
        onChange={(on) => onChange(on ? usual : null)}
      />
      {value && (
        <div className="side-by-side">
          <ClockField
            label={t('editor.hours.from')}
            value={value.from}
            onChange={(from) => onChange({ ...value, from })}
          />
          <ClockField
            label={t('editor.hours.to')}
            value={value.to}
            onChange={(to) => onChange({ ...value, to })}
            error={value.from === value.to ? t('editor.invalid.hours') : undefined}
          />
        </div>
      )}
    </Stack>
  );
}

export function LastDayField({
  label,
  today,
  value,
  onChange,
}: Value<string | null> & { label: string; today: string }): ReactNode {
  return (
    <Stack gap={2}>
      <Checkbox label={label} isSelected={value !== null} onChange={(on) => onChange(on ? today : null)} />
      {value !== null && <CalendarField label={words.say('field.end')} value={value} onChange={onChange} />}
    </Stack>
  );
}

interface PictureProps extends Value<string | null> {
  log: string;
  required?: boolean;
  error?: string;
}

export function PictureField({ log, value, onChange, required, error }: PictureProps): ReactNode {
  const task = useTask();
  return (
    <Stack gap={2}>
      <Row>
        {value !== null && <Picture hash={value} alt={words.say('field.picture')} />}
        <FileTrigger
          acceptedFileTypes={['image/jpeg', 'image/png', 'image/webp']}
          onSelect={(files) => {
            const file = files?.[0];
            if (file) task.run(async () => onChange(await addPicture(log, file)));
          }}
        >
          <Button icon={ImagePlus} isPending={task.pending}>
            {t(value === null ? 'editor.picture.add' : 'editor.picture.change')}
          </Button>
        </FileTrigger>
        {value !== null && !required && (
          <Button variant="quiet" compact onPress={() => onChange(null)}>
            {t('editor.picture.remove')}
          </Button>
        )}
      </Row>
      <TaskProblem task={task} />
      {error !== undefined && (
        <Notice tone="caution" role="alert">
          {error}
        </Notice>
      )}
    </Stack>
  );
}

/** How a dose is followed up unless a caregiver says otherwise. */
export const WATCHED = { confirm: true, tell: { who: 'everyone', afterMinutes: 30 } } as const;
