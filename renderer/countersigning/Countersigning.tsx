import type { ReactNode } from 'react';
import type { CountersignView } from '../../shared/countersigning/views.ts';
import { formatList, formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { Query } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { PinButton } from '../staff/PinButton.tsx';

function Request({
  request,
  canChange,
}: {
  request: NonNullable<CountersignView['request']>;
  canChange: boolean;
}): ReactNode {
  const { id, by, agreedBy, mayAgree } = request;
  const until = formatMoment(request.until);
  return (
    <Notice tone="caution" role="status" title={t('countersign.asked', { by })}>
      {agreedBy === null
        ? t('countersign.asked.body', { until })
        : t('countersign.agreed', { name: agreedBy, until })}
      {canChange && (
        <Row>
          {mayAgree && (
            <PinButton
              label={t('countersign.agree')}
              title={t('countersign.off.title')}
              submit={t('countersign.agree')}
              onPin={(pin) => act('policy.countersign.agree', { id, pin })}
            >
              <p>{t('countersign.off.body')}</p>
            </PinButton>
          )}
          <PinButton
            label={t('countersign.cancel')}
            title={t('countersign.cancel.title')}
            submit={t('countersign.cancel')}
            secondary={undefined}
            onPin={(pin) => act('policy.countersign.cancel', { id, pin })}
          >
            <p>{t('countersign.cancel.body')}</p>
          </PinButton>
        </Row>
      )}
    </Notice>
  );
}

function Switch({ view: { on, isMain } }: { view: CountersignView }): ReactNode {
  const turn = on ? 'off' : 'on';
  if (!isMain) return <p className="muted small">{t('policy.fromMain')}</p>;
  return (
    <PinButton
      label={t(`countersign.${turn}`)}
      title={t(`countersign.${turn}.title`)}
      submit={t(`countersign.${turn}`)}
      onPin={(pin) => act('policy.setCountersign', { countersign: !on, pin })}
    >
      <p>{t(`countersign.${turn}.body`)}</p>
    </PinButton>
  );
}

/** What this administrator can do about it, and why. */
function Controls({ view }: { view: CountersignView }): ReactNode {
  const { on, turningOff, request } = view;
  if (!on) return <Switch view={view} />;
  switch (turningOff.how) {
    case 'wait':
      return <Notice>{t('countersign.wait', { until: formatMoment(turningOff.until) })}</Notice>;
    case 'alone':
      return (
        <>
          <Notice tone="caution">{t('countersign.alone')}</Notice>
          <Switch view={view} />
        </>
      );
    case 'together':
      return (
        request === null && (
          <>
            <p>{t('countersign.together')}</p>
            <PinButton
              label={t('countersign.ask')}
              title={t('countersign.ask.title')}
              submit={t('countersign.ask')}
              onPin={(pin) => act('policy.countersign.ask', { pin })}
            >
              <p>{t('countersign.ask.body', { others: formatList(turningOff.others) })}</p>
            </PinButton>
          </>
        )
      );
  }
}

function Changes({ changes }: Pick<CountersignView, 'changes'>): ReactNode {
  return (
    <Card title={t('countersign.changes')}>
      <Items>
        {changes.map(({ what, name, by, until }, index) => (
          <Item key={index}>
            <strong>{t(`countersign.change.${what}`, { name, by: by ?? t('name.someone') })}</strong>
            <span className="muted small">
              {t('countersign.change.until', { until: formatMoment(until) })}
            </span>
          </Item>
        ))}
      </Items>
    </Card>
  );
}

export function Countersigning({ canChange }: { canChange: boolean }): ReactNode {
  return (
    <Query action="policy.countersign.get" input={{}}>
      {(view) => (
        <>
          <Card
            title={t('countersign.title')}
            description={t('countersign.body')}
            aside={<Tag tone={view.on ? 'good' : 'neutral'}>{t(view.on ? 'state.on' : 'state.off')}</Tag>}
          >
            {view.request && <Request request={view.request} canChange={canChange} />}
            {canChange && <Controls view={view} />}
            {view.on && <p className="muted small">{t('countersign.limits')}</p>}
          </Card>
          {view.changes.length > 0 && <Changes changes={view.changes} />}
        </>
      )}
    </Query>
  );
}
