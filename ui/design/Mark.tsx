import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import './Mark.css';

/** The product's name, beside a person inside a circle. */
export function Mark(): ReactNode {
  return (
    <span className="mark">
      <svg viewBox="0 0 32 32" aria-hidden>
        <rect width="32" height="32" rx="9" />
        <circle cx="16" cy="16" r="8.5" pathLength="12" />
        <circle cx="16" cy="16" r="3.25" />
      </svg>
      {t('app.name')}
    </span>
  );
}
