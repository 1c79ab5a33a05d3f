import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { emergencySchema, IDLE_MINUTES, MAX_HOTLINES, type Emergency } from '../../shared/staff/terms.ts';
import type { PolicyView } from '../../shared/staff/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Checkbox } from '../../ui/design/Choice.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { NumberField } from '../../ui/design/NumberField.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { FieldFault } from '../../ui/design/useTask.ts';
import { act } from '../app/bridge.ts';
import { useIsAdministrator } from '../session/session.ts';
import { PinDialog } from '../staff/PinForm.tsx';

/** A line that is left blank is dropped. @throws a `FieldFault` beside what is wrong. */
function checked({ number, hotlines }: Emergency): Emergency {
  const trimmed = hotlines.map((one) => ({ name: one.name.trim(), number: one.number.trim() }));
  const filled = trimmed.filter((one) => one.name + one.number !== '');
  const { data, error } = emergencySchema.safeParse({ number: number.trim(), hotlines: filled });
  if (data) return data;
  const [, place, part = 'number'] = error.issues[0]?.path ?? [];
  const index = trimmed.findIndex((one) => one === filled[Number(place)]);
  throw new FieldFault(
    `${String(part)}${index}`,
    t(part === 'name' ? 'setup.name.missing' : 'desk.number.unusable'),
  );
}

function ScreenPolicyDialog({ policy, onClose }: { policy: PolicyView; onClose: () => void }): ReactNode {
  const [idleMinutes, setIdle] = useState(policy.idleMinutes);
  const [sound, setSound] = useState(policy.sound);
  const [number, setNumber] = useState(policy.emergency.number);
  const [hotlines, setHotlines] = useState(policy.emergency.hotlines);
  const emergency = (): Emergency => checked({ number, hotlines });
  return (
    <PinDialog
      title={t('desk.title')}
      submit={t('action.save')}
      check={emergency}
      onPin={(pin) =>
        act('policy.setScreen', { idleMinutes, sound, emergency: emergency(), pin }).then(() =>
          toast(t('editor.saved')),
        )
      }
      onClose={onClose}
    >
      {(task) => (
        <>
          <NumberField
            label={t('desk.idle')}
            hint={t('desk.idle.hint', IDLE_MINUTES)}
            value={idleMinutes}
            onChange={setIdle}
            {...IDLE_MINUTES}
          />
          <Checkbox label={t('desk.sound')} isSelected={sound} onChange={setSound} />
          <TextField
            label={t('desk.number')}
            hint={t('desk.number.hint')}
            value={number}
            onChange={setNumber}
            error={task.errorAt('number-1')}
            maxLength={40}
          />
          {hotlines.map((hotline, index) => (
            <div key={index} className="side-by-side">
              {(['name', 'number'] as const).map((part) => (
                <TextField
                  key={part}
                  label={t(`desk.hotline.${part}`, { place: index + 1 })}
                  value={hotline[part]}
                  onChange={(value) => setHotlines(hotlines.with(index, { ...hotline, [part]: value }))}
                  error={task.errorAt(`${part}${index}`)}
                  maxLength={part === 'name' ? INPUT_LIMITS.name : 40}
                />
              ))}
            </div>
          ))}
          {hotlines.length < MAX_HOTLINES && (
            <Button compact icon={Plus} onPress={() => setHotlines([...hotlines, { name: '', number: '' }])}>
              {t('desk.hotline.add')}
            </Button>
          )}
        </>
      )}
    </PinDialog>
  );
}

export function ScreenPolicyCard({ policy }: { policy: PolicyView }): ReactNode {
  const [changing, setChanging] = useState(false);
  const { idleMinutes, sound, emergency } = policy;
  return (
    <Card title={t('desk.title')} description={t('desk.body')}>
      <Facts>
        <Fact label={t('desk.locksAfter')}>{t('time.minutes', { count: idleMinutes })}</Fact>
        <Fact label={t('desk.sound')}>{t(sound ? 'state.on' : 'state.off')}</Fact>
        <Fact label={t('desk.number')}>{emergency.number || t('account.off')}</Fact>
        {emergency.hotlines.map(({ name, number }, index) => (
          <Fact key={index} label={name}>
            {number}
          </Fact>
        ))}
      </Facts>
      {useIsAdministrator() && (
        <Button compact onPress={() => setChanging(true)}>
          {t('setup.change')}
        </Button>
      )}
      {changing && <ScreenPolicyDialog policy={policy} onClose={() => setChanging(false)} />}
    </Card>
  );
}
