import { useState, type ReactNode } from 'react';
import { CARE_LIMITS, requireEmail } from '../../../shared/care/values.ts';
import type { AccountView } from '../../../shared/care/views.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { act } from '../../app/bridge.ts';
import { RelayTag } from '../../app/RelayTag.tsx';
import { MoveRelay } from '../../organisation/MoveRelay.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Code } from '../../../ui/design/Code.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Fact, Facts } from '../../../ui/design/Facts.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { NumberField } from '../../../ui/design/NumberField.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { FieldFault } from '../../../ui/design/useTask.ts';
import { OwnFactorForm } from '../Confirm.tsx';
import { EmailField } from '../PersonFields.tsx';
import { AddressForm } from './AddressCard.tsx';

function MailDialog({ account, onClose }: { account: AccountView; onClose: () => void }): ReactNode {
  const [smtp, setSmtp] = useState({
    host: '',
    port: 587,
    user: '',
    from: account.email,
    ...account.smtp,
    password: '',
  });
  const field = <Name extends keyof typeof smtp>(
    name: Name,
  ): { value: (typeof smtp)[Name]; onChange: (value: (typeof smtp)[Name]) => void } => ({
    value: smtp[name],
    onChange: (value) => setSmtp({ ...smtp, [name]: value }),
  });
  function checked(): typeof smtp {
    const host = smtp.host.trim();
    if (!/^[\w.-]+$/.test(host)) throw new FieldFault('host', t('reach.mail.host.missing'));
    return { ...smtp, host, user: smtp.user.trim(), from: requireEmail(smtp.from) };
  }
  return (
    <Dialog title={t('reach.mail.go')} onClose={onClose}>
      <p>{t('reach.mail.body', { email: account.email })}</p>
      <OwnFactorForm
        submit={t('reach.mail.submit')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
        blame={{ 'email-unreadable': 'email' }}
        check={() => void checked()}
        onFactor={async (factor) => {
          await act('care.reach.setMail', { smtp: checked(), factor });
          onClose();
          toast(t('reach.mail.done'));
        }}
      >
        {(task) => (
          <>
            <div className="side-by-side">
              <TextField
                {...field('host')}
                label={t('reach.mail.host')}
                error={task.errorAt('host')}
                maxLength={INPUT_LIMITS.url}
                autoFocus
              />
              <NumberField {...field('port')} label={t('reach.mail.port')} min={1} max={65_535} />
            </div>
            <div className="side-by-side">
              <TextField {...field('user')} label={t('reach.mail.user')} maxLength={CARE_LIMITS.email} />
              <TextField
                {...field('password')}
                kind="passphrase"
                label={t('reach.mail.password')}
                maxLength={INPUT_LIMITS.passphrase}
              />
            </div>
            <EmailField {...field('from')} task={task} label={t('reach.mail.from')} />
          </>
        )}
      </OwnFactorForm>
    </Dialog>
  );
}

export function RelayCard({ account, practice }: { account: AccountView; practice: boolean }): ReactNode {
  const [dialog, setDialog] = useState<'address' | 'mail' | null>(null);
  const { relay, smtp } = account;
  const close = (): void => setDialog(null);
  const isOurs = relay.builtIn && !practice;
  return (
    <Card
      title={t('relay.label')}
      description={t(relay.builtIn ? 'builtIn.caregiver.body' : 'reach.hosted')}
      aside={<RelayTag />}
    >
      <Facts>
        <Fact label={t('relay.kind')}>{t(relay.builtIn ? 'relay.built-in' : 'relay.hosted')}</Fact>
        <Fact label={t('reach.address.label')}>{relay.address ?? t('reach.address.none')}</Fact>
        {isOurs && <Fact label={t('reach.mail.host')}>{smtp?.host ?? t('reach.mail.none')}</Fact>}
        <Fact label={t('relay.fingerprint')}>
          <Code>{relay.fingerprint}</Code>
        </Fact>
      </Facts>
      {isOurs && (
        <Row>
          <Button variant={smtp ? 'secondary' : 'primary'} onPress={() => setDialog('mail')}>
            {t('reach.mail.go')}
          </Button>
          <Button onPress={() => setDialog('address')}>{t('reach.address.go')}</Button>
        </Row>
      )}
      {isOurs && (
        <MoveRelay
          moving={relay.moving}
          confirm={({ url, done, fields, ...form }) => (
            <OwnFactorForm
              {...form}
              onFactor={(factor) =>
                (url === undefined
                  ? act('care.reach.moveOut', { factor })
                  : act('care.reach.moveTo', { url, factor })
                ).then(done)
              }
            >
              {fields}
            </OwnFactorForm>
          )}
        />
      )}
      {dialog === 'mail' && <MailDialog account={account} onClose={close} />}
      {dialog === 'address' && (
        <Dialog title={t('reach.address.title')} onClose={close}>
          <p>{t(relay.address === null ? 'reach.address.body' : 'reach.address.moving')}</p>
          <AddressForm relay={relay} onDone={close} />
        </Dialog>
      )}
    </Card>
  );
}
