import { useState, type ReactNode } from 'react';
import { ticketToken } from '../../../shared/client/tokens.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { openCard, type RecoveryCard } from '../../../shared/phone/card.ts';
import type { PhoneAccount } from '../../../shared/phone/account.ts';
import { askWith } from '../../../shared/phone/recovery.ts';
import { Form } from '../../../ui/design/Form.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { RemarkField } from '../../../ui/design/RemarkField.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { PHRASE_FAULTS } from './PhraseForm.tsx';

interface Props {
  account: PhoneAccount;
  /** A member's recovery code, if one was scanned. */
  scanned: string | null;
  card: RecoveryCard | null;
  onDone: () => void;
}

/** One request can have both a member's code and the card. This asks for whichever has not been given. */
export function AskForm({ account, scanned, card, onDone }: Props): ReactNode {
  const [pasted, setPasted] = useState('');
  const [words, setWords] = useState('');
  const task = useTask({ ...PHRASE_FAULTS, ...(scanned === null && { 'ticket-unreadable': 'ticket' }) });
  const needsTicket = scanned === null && !card?.found.length;

  async function ask(): Promise<void> {
    const text = scanned ?? pasted.trim();
    const ticket = text === '' ? null : ticketToken.read(text);
    const typed = words.trim() === '' ? null : await openCard(account.host, words);
    await askWith(account, ticket, card ?? typed);
    onDone();
  }
  return (
    <Page
      title={t(needsTicket ? 'back.ticket' : 'back.title')}
      description={t(needsTicket ? 'back.ticket.body' : 'back.ticket.scanned')}
      back={{ label: t('action.back'), onPress: onDone }}
    >
      <Form task={task} onSubmit={ask} submit={t('back.ask')}>
        {scanned === null && (
          <RemarkField
            kind="pasted"
            label={t(needsTicket ? 'back.ticket.label' : 'back.ticket.also')}
            hint={needsTicket ? undefined : t('back.ticket.also.hint')}
            value={pasted}
            onChange={setPasted}
            error={task.errorAt('ticket')}
            maxLength={INPUT_LIMITS.pasted}
          />
        )}
        {!card && (
          <RemarkField
            kind="pasted"
            label={t('back.card.also')}
            hint={t('back.card.also.hint')}
            value={words}
            onChange={setWords}
            error={task.errorAt('words')}
          />
        )}
      </Form>
    </Page>
  );
}
