import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { Form } from '../../../ui/design/Form.tsx';
import { RemarkField } from '../../../ui/design/RemarkField.tsx';
import { useTask, type Blame } from '../../../ui/design/useTask.ts';

interface Props {
  label: string;
  secondary?: { label: string; onPress: () => void };
  onPhrase: (typed: string) => Promise<unknown>;
}

export const PHRASE_FAULTS: Blame = {
  'phrase-length': 'words',
  'phrase-word': 'words',
  'phrase-checksum': 'words',
  'wrong-card': 'words',
};

export function PhraseForm({ label, secondary, onPhrase }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const task = useTask(PHRASE_FAULTS);
  return (
    <Form task={task} onSubmit={() => onPhrase(typed)} submit={t('action.continue')} secondary={secondary}>
      <RemarkField
        kind="pasted"
        label={label}
        value={typed}
        onChange={setTyped}
        error={task.errorAt('words')}
      />
    </Form>
  );
}
