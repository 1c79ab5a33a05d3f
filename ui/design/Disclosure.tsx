import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Disclosure as AriaDisclosure, DisclosurePanel } from 'react-aria-components';
import './Disclosure.css';

interface Props {
  label: string;
  startsOpen?: boolean;
  children: ReactNode;
}

export function Disclosure({ label, startsOpen, children }: Props): ReactNode {
  return (
    <AriaDisclosure className="disclosure" defaultExpanded={startsOpen}>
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
