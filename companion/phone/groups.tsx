/** Event groups on the phone. This part is fetched only by someone who is in one, or opens the section. */
import type { ReactNode } from 'react';
import { Groups } from '../../shared/groups/groups.ts';
import { GROUP_RECORDS, type PhoneAccount } from '../../shared/phone/account.ts';
import { qrCode } from '../../shared/qr.ts';
import { GroupScreens } from '../../ui/groups/GroupScreens.tsx';
import type { GroupPort } from '../../ui/groups/port.ts';
import { refresh } from '../../ui/design/watch.ts';

const ports = new WeakMap<PhoneAccount, GroupPort>();

function connect(account: PhoneAccount): GroupPort {
  const { host, records, lockScreen } = account;
  const groups = new Groups({
    ...host,
    relay: lockScreen.state.relay,
    changed: refresh,
    store: {
      load: () => records.list<[string, unknown]>(GROUP_RECORDS),
      write(changes) {
        for (const [name, value] of changes) {
          if (value === undefined) records.delete(GROUP_RECORDS + name);
          else records.put(GROUP_RECORDS + name, [name, value]);
        }
        return records.saved();
      },
    },
  });
  groups.start();
  account.alsoStop(() => groups.stop());
  return {
    get: () => Promise.resolve({ groups: account.self.episode ? [] : groups.views(), practiceCode: null }),
    act: (deed) => groups.act(deed).finally(refresh),
    qr: ({ link }) => qrCode(link),
    copy: (text) => navigator.clipboard.writeText(text),
  };
}

/** From then on they keep up for as long as the page runs, and are erased when they end. */
export function runGroups(account: PhoneAccount): GroupPort {
  const port = ports.get(account) ?? connect(account);
  ports.set(account, port);
  return port;
}

export function PhoneGroups({
  account,
  ...props
}: {
  account: PhoneAccount;
  link: string;
  onBack: () => void;
}): ReactNode {
  return <GroupScreens port={runGroups(account)} {...props} />;
}
