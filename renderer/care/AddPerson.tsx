import { useState, type ReactNode } from 'react';
import { diff } from '../../shared/care/patch.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { phoneNumberSchema } from '../../shared/care/values.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { openPersonInCare } from '../app/navigation.ts';
import { words } from '../../ui/care/words.ts';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault, useTask } from '../../ui/design/useTask.ts';
import { ZoneField } from './editor/fields.tsx';
import { NameField, requireName } from './PersonFields.tsx';

export function AddPerson({ onClose }: { onClose: () => void }): ReactNode {
  const [name, setName] = useState('');
  const [zone, setZone] = useState(() => new Intl.DateTimeFormat().resolvedOptions().timeZone);
  // Never guessed: a wrong emergency number is found out only in an emergency.
  const [number, setNumber] = useState('');
  const task = useTask();

  async function add(): Promise<void> {
    const settings = {
      ...DEFAULTS,
      'person.name': requireName(name),
      'person.zone': zone,
      'help.number': number.trim(),
    };
    if (!phoneNumberSchema.safeParse(settings['help.number']).success)
      throw new FieldFault('number', t('editor.invalid.number'));
    openPersonInCare((await act('care.add', { patch: diff(DEFAULTS, settings) })).log);
  }
  return (
    <Dialog title={t('addPerson.title')} onClose={onClose}>
      <Form
        task={task}
        onSubmit={add}
        submit={t('addPerson.submit')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        <NameField task={task} label={t('addPerson.name')} value={name} onChange={setName} />
        <ZoneField value={zone} onChange={setZone} />
        <TextField
          label={words.say('setting.help.number')}
          hint={t('editor.hint.help.number')}
          value={number}
          onChange={setNumber}
          error={task.errorAt('number')}
          maxLength={40}
        />
      </Form>
    </Dialog>
  );
}
