import { Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { emergencySchema, MAX_HOTLINES, type Emergency } from '../../../shared/staff/terms.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { requireAnswer } from '../../../ui/design/RemarkField.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault, type Task } from '../../../ui/design/useTask.ts';

/** A hotline that is left empty is dropped. @throws a `FieldFault`. */
export function requireNumbers({ number, hotlines }: Emergency): Emergency {
  const check = (field: string, typed: string): string => {
    const isUsable = /\d/.test(typed) && emergencySchema.shape.number.safeParse(typed.trim()).success;
    if (!isUsable) throw new FieldFault(field, t('sos.number.unusable'));
    return typed.trim();
  };
  return {
    number: check('number', number),
    hotlines: hotlines.flatMap((one, index) =>
      (one.name + one.number).trim() === ''
        ? []
        : {
            name: requireAnswer(`name${String(index)}`, one.name),
            number: check(`number${String(index)}`, one.number),
          },
    ),
  };
}

export function NumberFields({
  task,
  value,
  onChange,
}: {
  task: Task;
  value: Emergency;
  onChange: (value: Emergency) => void;
}): ReactNode {
  const { hotlines } = value;
  return (
    <>
      <TextField
        kind="digits"
        label={t('sos.number')}
        value={value.number}
        onChange={(number) => onChange({ ...value, number })}
        error={task.errorAt('number')}
        maxLength={40}
      />
      {hotlines.map((hotline, index) => (
        <Fragment key={index}>
          {(['name', 'number'] as const).map((part) => (
            <TextField
              key={part}
              label={t(`sos.hotline.${part}`, { place: index + 1 })}
              value={hotline[part]}
              onChange={(typed) =>
                onChange({ ...value, hotlines: hotlines.with(index, { ...hotline, [part]: typed }) })
              }
              error={task.errorAt(`${part}${String(index)}`)}
              maxLength={INPUT_LIMITS.name}
            />
          ))}
        </Fragment>
      ))}
      {hotlines.length < MAX_HOTLINES && (
        <Button
          icon={Plus}
          onPress={() => onChange({ ...value, hotlines: [...hotlines, { name: '', number: '' }] })}
        >
          {t('sos.hotline.add')}
        </Button>
      )}
    </>
  );
}
