import { Signature } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ProposalView } from '../../shared/circles/views.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Deadline } from '../app/Deadline.tsx';
import { act, call } from '../app/bridge.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { TodayCard } from '../today/TodayCard.tsx';
import { SignDialog, SignedAs } from './SignDialog.tsx';

/** Something that waits for a second worker. */
export function Proposal({ proposal }: { proposal: ProposalView }): ReactNode {
  const [signing, setSigning] = useState(false);
  const { id, kind, how, by, yours, until } = proposal;
  const values = { person: proposal.person.name, by };
  return (
    <TodayCard
      icon={Signature}
      tone="accent"
      title={t(`proposal.${kind}`, values)}
      body={t(yours ? 'proposal.yours' : 'proposal.theirs', values)}
      time={<Deadline until={until} label={t('countdown.countersign')} tone="accent" />}
    >
      {yours ? (
        <ActionButton run={() => call('session.hide', {})}>{t('nav.switch')}</ActionButton>
      ) : (
        <Button variant="primary" onPress={() => setSigning(true)}>
          {t('proposal.review')}
        </Button>
      )}
      <PinButton
        label={t('proposal.drop')}
        button={{ variant: 'quiet', compact: false }}
        title={t('proposal.drop.title', values)}
        submit={t('proposal.drop')}
        onPin={(pin) => act('case.dropProposal', { id, pin })}
      >
        <p>{t('proposal.drop.body')}</p>
      </PinButton>
      {signing && (
        <SignDialog
          title={t(`proposal.${kind}.title`, values)}
          submit={t('proposal.submit')}
          danger={kind === 'rotate'}
          onPin={(pin) => act('case.countersign', { id, pin })}
          onClose={() => setSigning(false)}
        >
          <p>{t(`proposal.${kind}.body`, values)}</p>
          {kind === 'rotate' && (
            <Notice tone="danger" title={t('rotate.warning.title')}>
              {t('rotate.warning', values)}
            </Notice>
          )}
          <Facts>
            <Fact label={t('proposal.first')}>{by}</Fact>
            {how && <Fact label={t('proposal.how')}>{t(`approve.how.${how}`)}</Fact>}
            <SignedAs />
          </Facts>
        </SignDialog>
      )}
    </TodayCard>
  );
}
