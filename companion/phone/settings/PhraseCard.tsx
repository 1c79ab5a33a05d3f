import { useState, type ReactNode } from 'react';
import type { Device } from '../../../shared/identity/address.ts';
import { t } from '../../../shared/messages/index.ts';
import { checkOldPhrase, replacePhrase } from '../../../shared/phone/deeds.ts';
import type { OwnView } from '../../../shared/phone/own-view.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { ConfirmDialog } from '../Confirm.tsx';
import { NewCard } from '../recovery/NewCard.tsx';
import { PhraseForm } from '../recovery/PhraseForm.tsx';
import { usePhone } from '../state.ts';

type State = OwnView['phrase'];

function Replace({ state, onClose }: { state: State; onClose: () => void }): ReactNode {
  const phone = usePhone();
  const [old, setOld] = useState<Device | 'lost' | null>(
    state === 'none' || state === 'spent' ? 'lost' : null,
  );
  const [phrase, setPhrase] = useState<string | null>(null);
  const title = t('card.replace');
  if (phrase !== null) {
    return (
      <ConfirmDialog
        title={title}
        submit={t('card.submit')}
        onClose={onClose}
        onConfirmed={(account, confirmed) =>
          replacePhrase(account, phrase, old === 'lost' ? null : old, confirmed).then(() =>
            toast(t('prefs.saved')),
          )
        }
      >
        {old === 'lost' && state !== 'spent' && <p>{t('card.wait')}</p>}
      </ConfirmDialog>
    );
  }
  return (
    <Dialog title={title} onClose={onClose}>
      {old ? (
        <NewCard submit={t('action.continue')} onWritten={(words) => setPhrase(words)} />
      ) : (
        <PhraseForm
          label={t('card.old')}
          secondary={{ label: t('card.old.lost'), onPress: () => setOld('lost') }}
          onPhrase={(typed) => checkOldPhrase(phone.account, typed).then(setOld)}
        />
      )}
    </Dialog>
  );
}

export function PhraseCard({ state }: { state: State }): ReactNode {
  const [replacing, setReplacing] = useState(false);
  return (
    <Card title={t('card.title')} description={t(`card.state.${state}`)}>
      {state !== 'frozen' && (
        <Button onPress={() => setReplacing(true)}>
          {t(state === 'none' ? 'card.make' : 'card.replace')}
        </Button>
      )}
      {replacing && <Replace state={state} onClose={() => setReplacing(false)} />}
    </Card>
  );
}
