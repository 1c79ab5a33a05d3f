import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Disclosure as AriaDisclosure, DisclosurePanel } from 'react-aria-components';
import './Disclosure.css';

export function Disclosure({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <AriaDisclosure className="disclosure">
      <Button slot="trigger" className="disclosure-trigger">
        <ChevronRight aria-hidden />
        {label}
      </Button>
      <DisclosurePanel>
        <div className="disclosure-body">{children}</div>
      </DisclosurePanel>
    </AriaDisclosure>
  );
}
