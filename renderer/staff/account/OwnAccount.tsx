import { Fingerprint, KeyRound, LockKeyhole, Smartphone, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import type { OwnAccountView } from '../../../shared/staff/views.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { Query } from '../../app/Query.tsx';
import { useHasSensor } from '../../care/door/authenticators.ts';
import { useSession } from '../../session/session.ts';
import { DuressCard } from './DuressCard.tsx';
import { FactorDialog, PassphraseDialog, type FactorChange } from './SignInDialogs.tsx';

function WaysIn({ account: { factor, biometric } }: { account: OwnAccountView }): ReactNode {
  const [change, setChange] = useState<FactorChange | 'passphrase' | null>(null);
  const hasSensor = useHasSensor();
  const close = (): void => setChange(null);
  const row = (icon: LucideIcon, title: string, state: string, offered: typeof change): ReactNode => (
    <Item
      emblem={<Emblem icon={icon} />}
      end={
        offered && (
          <Button compact onPress={() => setChange(offered)}>
            {t(`own.change.${offered}`)}
          </Button>
        )
      }
    >
      <strong>{title}</strong>
      <span className="muted small">{state}</span>
    </Item>
  );
  const state = (isOn: boolean): string => t(isOn ? 'account.on' : 'account.off');
  return (
    <Card title={t('account.signIn')} description={t('own.signIn.body')}>
      <Items>
        {row(LockKeyhole, t('signIn.passphrase'), state(true), 'passphrase')}
        {row(Smartphone, t('careSetup.option.totp'), state(factor === 'totp'), 'totp')}
        {row(KeyRound, t('careSetup.option.hardware-key'), state(factor === 'hardware-key'), 'hardware-key')}
        {hasSensor || biometric
          ? row(
              Fingerprint,
              t('own.biometric'),
              state(biometric),
              biometric ? 'remove-biometric' : 'biometric',
            )
          : row(Fingerprint, t('own.biometric'), t('account.biometric.none'), null)}
      </Items>
      {change === 'passphrase' ? (
        <PassphraseDialog onClose={close} />
      ) : (
        change && <FactorDialog change={change} onClose={close} />
      )}
    </Card>
  );
}

export function OwnAccount(): ReactNode {
  const session = useSession((state) => state.session);
  const description = session?.role
    ? `${session.names?.worker ?? ''} · ${t(`role.${session.role}`)}`
    : undefined;
  return (
    <Page title={t('nav.account')} description={description}>
      <Query action="account.get" input={{}}>
        {(account) => (
          <>
            <DuressCard account={account} />
            {!session?.practice && <WaysIn account={account} />}
          </>
        )}
      </Query>
    </Page>
  );
}
