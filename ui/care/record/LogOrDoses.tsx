import { useState, type ReactNode } from 'react';
import { Tabs } from '../../design/Tabs.tsx';
import { words } from '../words.ts';
import { DoseRecordPanel } from './DoseRecordPanel.tsx';
import type { RecordPort } from './port.ts';

const TABS = ['log', 'doses'] as const;

interface Props {
  name: string;
  port: RecordPort;
  /** The log. It comes first, since it may need an answer. */
  children: ReactNode;
}

/** A relative's two views of one person. */
export function LogOrDoses({ name, port, children }: Props): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number]>('log');
  return (
    <Tabs
      label={name}
      tabs={TABS.map((id) => ({ id, label: words.say(`record.tab.${id}`) }))}
      selected={tab}
      onChange={setTab}
    >
      {tab === 'log' ? children : <DoseRecordPanel port={port} />}
    </Tabs>
  );
}
