import { Printer } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { newPhrase } from '../../../shared/identity/phrase.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Printable } from '../../../ui/design/Printable.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';

/** Shows a new phrase, which lives only here. One word is asked back, to see that the paper can be read. */
export function NewCard({
  submit,
  onWritten,
}: {
  submit: string;
  onWritten: (phrase: string) => unknown;
}): ReactNode {
  const [{ words, place }] = useState(() => ({
    words: newPhrase().split(' '),
    place: 1 + Math.floor(Math.random() * 12),
  }));
  const [typed, setTyped] = useState<string | null>(null);
  const task = useTask();
  if (typed === null) {
    return (
      <>
        <p>{t('card.once')}</p>
        <Printable>
          <ol className="phrase-words" lang="en" translate="no">
            {words.map((word, index) => (
              <li key={index}>{word}</li>
            ))}
          </ol>
          <p className="muted small">{location.origin + location.pathname}</p>
        </Printable>
        <Row>
          <Button variant="primary" onPress={() => setTyped('')}>
            {t('card.written')}
          </Button>
          <Button icon={Printer} onPress={() => print()}>
            {t('action.print')}
          </Button>
        </Row>
      </>
    );
  }
  function check(): unknown {
    if (typed?.trim().toLowerCase() !== words[place - 1])
      throw new FieldFault('word', t('card.check.wrong', { place }));
    return onWritten(words.join(' '));
  }
  return (
    <Form
      task={task}
      onSubmit={check}
      submit={submit}
      secondary={{ label: t('card.again'), onPress: () => setTyped(null) }}
    >
      <TextField
        label={t('card.check', { place })}
        value={typed}
        onChange={setTyped}
        error={task.errorAt('word')}
        maxLength={40}
        autoFocus
      />
    </Form>
  );
}
