import type { ReactNode } from 'react';
import type { DuressAlert } from '../../shared/circles/signals.ts';
import { formatExact } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Disclosure } from './Disclosure.tsx';
import { Fact, Facts } from './Facts.tsx';
import { Stack } from './Layout.tsx';

const GUIDANCE = ['quiet', 'normal', 'check', 'police'] as const;

/** For a resident's duress contact: what to do, and what the other person has seen. */
export function DuressGuide({ person, steps }: { person: string; steps: DuressAlert['steps'] }): ReactNode {
  return (
    <Stack gap={3}>
      <p>{t('forced.body')}</p>
      <ol className="numbered">
        {GUIDANCE.map((line) => (
          <li key={line}>{t(`forced.guide.${line}`, { person })}</li>
        ))}
      </ol>
      <Disclosure label={t('forced.record', { count: steps.length })}>
        <Facts>
          {steps.slice(-200).map(({ time, screen }, index) => (
            <Fact key={index} label={formatExact(time)}>
              {t(`forced.screen.${screen}`)}
            </Fact>
          ))}
        </Facts>
      </Disclosure>
    </Stack>
  );
}
