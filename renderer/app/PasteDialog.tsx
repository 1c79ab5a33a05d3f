import { useState, type ReactNode } from 'react';
import { errorCode, StewardError } from '../../shared/errors.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { PasteField } from '../../ui/design/PasteField.tsx';
import { FieldFault, toFault, useTask } from '../../ui/design/useTask.ts';

interface Props {
  title: string;
  label: string;
  hint: string;
  submit: string;
  onText: (text: string) => Promise<unknown>;
  onClose: () => void;
}

/** Takes an invitation, a badge or a card. Whatever is wrong with it is said beside it. */
export function PasteDialog({ title, submit, onText, onClose, ...field }: Props): ReactNode {
  const [text, setText] = useState('');
  const task = useTask();

  async function read(): Promise<void> {
    try {
      if (text.length > INPUT_LIMITS.pasted) throw new StewardError('too-large');
      await onText(text);
    } catch (error) {
      throw errorCode(error) === 'internal' ? error : new FieldFault('text', toFault(error).message);
    }
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        task={task}
        onSubmit={read}
        submit={submit}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        <PasteField
          {...field}
          value={text}
          onChange={setText}
          error={task.errorAt('text')}
          limit={INPUT_LIMITS.pasted}
        />
      </Form>
    </Dialog>
  );
}
