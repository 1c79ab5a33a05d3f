import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs as AriaTabs } from 'react-aria-components';
import './Tabs.css';

interface Props<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: ReactNode }[];
  selected: Id;
  onChange: (id: Id) => void;
  /** The selected tab's content. */
  children: ReactNode;
}

export function Tabs<Id extends string>({ label, tabs, selected, onChange, children }: Props<Id>): ReactNode {
  return (
    <AriaTabs
      className="stack tabs"
      data-gap={4}
      selectedKey={selected}
      onSelectionChange={(id) => onChange(id as Id)}
    >
      <TabList className="tab-list" aria-label={label}>
        {tabs.map((tab) => (
          <Tab key={tab.id} id={tab.id} className="tab">
            {tab.label}
          </Tab>
        ))}
      </TabList>
      <TabPanel key={selected} id={selected} className="stack" data-gap={4}>
        {children}
      </TabPanel>
    </AriaTabs>
  );
}
