import { Laptop } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AccountView } from '../../../shared/care/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { act } from '../../app/bridge.ts';
import { Query } from '../../app/Query.tsx';
import { useSession } from '../../session/session.ts';
import { DisplayCard } from '../../session/DisplayChoice.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Code } from '../../../ui/design/Code.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Columns, Stack } from '../../../ui/design/Layout.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { ConfirmDialog } from '../Confirm.tsx';
import { BackupCard } from './BackupCard.tsx';
import { CredentialsCard } from './CredentialsCard.tsx';
import { RelayCard } from './RelayCard.tsx';
import { SignInCard } from './SignInCard.tsx';

function ComputersCard({ computers }: Pick<AccountView, 'computers'>): ReactNode {
  const [removing, setRemoving] = useState<AccountView['computers'][number] | null>(null);
  const close = (): void => setRemoving(null);
  return (
    <Card title={t('account.computers')} description={t('account.computers.body')}>
      <Items>
        {computers.map((computer) => (
          <Item
            key={computer.key}
            emblem={<Emblem icon={Laptop} />}
            end={
              computer.own ? (
                <Tag>{t('account.computer.own')}</Tag>
              ) : (
                <Button
                  compact
                  aria-label={t('account.computer.remove', { name: computer.name })}
                  onPress={() => setRemoving(computer)}
                >
                  {t('care.remove')}
                </Button>
              )
            }
          >
            <Code>{computer.name}</Code>
          </Item>
        ))}
      </Items>
      {removing && (
        <ConfirmDialog
          title={t('account.computer.remove', { name: removing.name })}
          body={t('account.computer.remove.body')}
          submit={t('account.computer.remove.submit')}
          danger
          onConfirm={(confirmation) =>
            act('care.account.removeComputer', { computer: removing.key, ...confirmation }).then(close)
          }
          onClose={close}
        />
      )}
    </Card>
  );
}

export function AccountScreen(): ReactNode {
  const practice = useSession(({ session }) => session?.practice ?? false);
  return (
    <Query action="care.account.get" input={{}}>
      {(account) => (
        <Page title={t('nav.account')} description={`${account.name} · ${account.email}`}>
          <Columns>
            <Stack>
              {account.relay.builtIn && !practice && <BackupCard />}
              <SignInCard account={account} practice={practice} />
              {!practice && <CredentialsCard />}
              <ComputersCard computers={account.computers} />
            </Stack>
            <Stack>
              <RelayCard account={account} practice={practice} />
              {!practice && <DisplayCard />}
            </Stack>
          </Columns>
        </Page>
      )}
    </Query>
  );
}
