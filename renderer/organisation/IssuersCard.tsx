import { Pin, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { IssuerView, OrganisationView } from '../../shared/organisation/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { PasteDialog } from '../app/PasteDialog.tsx';
import { act, call } from '../app/bridge.ts';
import { useIsAdministrator } from '../session/session.ts';
import { PinDialog } from '../staff/PinForm.tsx';

type Step =
  { at: 'paste' } | { at: 'pin'; issuer: IssuerView; text: string } | { at: 'unpin'; issuer: IssuerView };

export function IssuersCard({
  organisation: { issuers, suggested },
}: {
  organisation: OrganisationView;
}): ReactNode {
  const [step, setStep] = useState<Step | null>(null);
  const canChange = useIsAdministrator();
  const close = (): void => setStep(null);
  return (
    <Card title={t('issuers.title')} description={t('issuers.body')}>
      {issuers.length + suggested.length === 0 ? (
        <p>{t('issuers.none')}</p>
      ) : (
        <Items>
          {issuers.map((issuer) => (
            <Item
              key={issuer.key}
              end={
                canChange && (
                  <Button
                    variant="quiet"
                    compact
                    aria-label={t('issuers.unpinOne', { name: issuer.name })}
                    onPress={() => setStep({ at: 'unpin', issuer })}
                  >
                    {t('issuers.unpin')}
                  </Button>
                )
              }
            >
              <strong>{issuer.name}</strong>
              {issuer.onRelay === false ? (
                <Tag tone="caution" icon={TriangleAlert}>
                  {t('issuers.notOnRelay')}
                </Tag>
              ) : (
                <Tag tone="good" icon={Pin}>
                  {t('issuers.pinned')}
                </Tag>
              )}
            </Item>
          ))}
          {suggested.map((issuer) => (
            <Item
              key={issuer.key}
              end={
                canChange && (
                  <Button
                    compact
                    aria-label={t('issuers.reviewOne', { name: issuer.name })}
                    onPress={() => setStep({ at: 'pin', issuer, text: issuer.text })}
                  >
                    {t('issuers.review')}
                  </Button>
                )
              }
            >
              <strong>{issuer.name}</strong>
              <span className="muted small">{t('issuers.suggested')}</span>
            </Item>
          ))}
        </Items>
      )}
      {canChange && (
        <Button compact onPress={() => setStep({ at: 'paste' })}>
          {t('issuers.add')}
        </Button>
      )}

      {step?.at === 'paste' && (
        <PasteDialog
          title={t('issuers.add')}
          label={t('issuers.label')}
          hint={t('issuers.hint')}
          submit={t('action.continue')}
          onText={async (text) => setStep({ at: 'pin', issuer: await call('issuers.read', { text }), text })}
          onClose={close}
        />
      )}
      {step?.at === 'pin' && (
        <PinDialog
          title={t('issuers.pin.title', { name: step.issuer.name })}
          submit={t('issuers.pin.submit')}
          onPin={(pin) =>
            act('issuers.pin', { text: step.text, pin }).then(() => toast(t('issuers.pin.done')))
          }
          onClose={close}
        >
          <p>{t('issuers.pin.body')}</p>
          <Code large>{step.issuer.fingerprint}</Code>
          {step.issuer.onRelay === false && (
            <Tag tone="caution" icon={TriangleAlert}>
              {t('issuers.notOnRelay')}
            </Tag>
          )}
        </PinDialog>
      )}
      {step?.at === 'unpin' && (
        <PinDialog
          title={t('issuers.unpin.title', { name: step.issuer.name })}
          submit={t('issuers.unpin.submit')}
          onPin={(pin) =>
            act('issuers.unpin', { key: step.issuer.key, pin }).then(() => toast(t('issuers.unpin.done')))
          }
          onClose={close}
        >
          <p>{t('issuers.unpin.body')}</p>
          <Code>{step.issuer.fingerprint}</Code>
        </PinDialog>
      )}
    </Card>
  );
}
