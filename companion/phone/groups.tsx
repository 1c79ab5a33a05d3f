/** Event groups on the phone. This part is fetched only by someone who is in one, or opens the section. */
import type { ReactNode } from 'react';
import { Groups } from '../../shared/groups/groups.ts';
import { GROUP_RECORDS, type Inside } from '../../shared/phone/inside.ts';
import { qrCode } from '../../shared/qr.ts';
import { GroupScreens } from '../../ui/groups/GroupScreens.tsx';
import type { GroupPort } from '../../ui/groups/port.ts';
import { refresh } from '../../ui/design/watch.ts';

const ports = new WeakMap<Inside, GroupPort>();

function connect(inside: Inside): GroupPort {
  const { host, records, outside } = inside;
  const groups = new Groups({
    ...host,
    relay: outside.state.relay,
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
  inside.alsoStop(() => groups.stop());
  return {
    get: () => Promise.resolve({ groups: inside.self.episode ? [] : groups.views(), practiceCode: null }),
    act: (deed) => groups.act(deed).finally(refresh),
    qr: ({ link }) => qrCode(link),
    copy: (text) => navigator.clipboard.writeText(text),
  };
}

/** From then on they keep up for as long as the page runs, and are erased when they end. */
export function runGroups(inside: Inside): GroupPort {
  const port = ports.get(inside) ?? connect(inside);
  ports.set(inside, port);
  return port;
}

export function PhoneGroups({
  inside,
  ...props
}: {
  inside: Inside;
  link: string;
  onBack: () => void;
}): ReactNode {
  return <GroupScreens port={runGroups(inside)} {...props} />;
}
