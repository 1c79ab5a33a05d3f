import { ArrowRight, ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { DescribedChange, ChangedValue } from '../../shared/care/describe.ts';
import { t } from '../../shared/messages/index.ts';
import { Picture } from '../design/Picture.tsx';
import { Tag } from '../design/Tag.tsx';
import './Changes.css';

export function SensitiveTag(): ReactNode {
  return (
    <Tag tone="caution" icon={ShieldAlert}>
      {t('history.sensitive')}
    </Tag>
  );
}

function Value({ row, side }: { row: ChangedValue; side: 'before' | 'after' }): ReactNode {
  const text = row[side];
  const hash = row.pictures?.[side];
  if (text === null) return null;
  return (
    <span className="change-value" data-side={side}>
      <span className="change-side">{t(`history.${side}`)}</span>{' '}
      {hash ? <Picture hash={hash} alt={text} /> : <bdi>{text}</bdi>}
    </span>
  );
}

/** A change as before and after. */
export function ChangeRows({ rows }: Pick<DescribedChange, 'rows'>): ReactNode {
  return (
    <dl className="change-rows">
      {rows.map((row) => (
        <div key={row.label}>
          <dt>{row.label}</dt>
          <dd data-whole={row.before === null || row.after === null || undefined}>
            <Value row={row} side="before" />
            {row.before !== null && row.after !== null && <ArrowRight aria-hidden />}{' '}
            <Value row={row} side="after" />
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** `children` go under the rows. */
export function Change({ change, children }: { change: DescribedChange; children?: ReactNode }): ReactNode {
  return (
    <li className="stack" data-gap={2}>
      <div className="row" data-gap={2}>
        <strong>{change.sentence}</strong>
        {change.sensitive && <SensitiveTag />}
      </div>
      <ChangeRows rows={change.rows} />
      {children}
    </li>
  );
}
