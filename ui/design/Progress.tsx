import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';
import './Progress.css';

interface Props {
  label: string;
  /** From 0 to 1. Null where it is not known how much is left. */
  share: number | null;
}

export function Progress({ label, share }: Props): ReactNode {
  return (
    <ProgressBar className="progress" value={share ?? 0} maxValue={1} isIndeterminate={share === null}>
      {({ percentage, valueText }) => (
        <>
          <div className="progress-text">
            <Label>{label}</Label>
            <strong>{valueText}</strong>
          </div>
          <div className="progress-track">
            <span style={percentage === undefined ? undefined : { width: `${String(percentage)}%` }} />
          </div>
        </>
      )}
    </ProgressBar>
  );
}
