import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { ProgressBar } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import './Spinner.css';

export function Spinner({ label }: { label: string }): ReactNode {
  return (
    <ProgressBar isIndeterminate aria-label={label} className="spinner">
      <LoaderCircle aria-hidden />
    </ProgressBar>
  );
}

/** Stands in for a screen that is on its way. It appears late, so that a quick answer does not flicker. */
export function Loading(): ReactNode {
  return (
    <div className="loading">
      <Spinner label={t('state.loading')} />
    </div>
  );
}
