/** Real members of one group in one process, for drills, practice and tests. */
import { Groups } from './groups.ts';
import type { GroupHost, GroupStore } from './membership.ts';
import type { GroupView } from './view.ts';

export function memoryGroupStore(): GroupStore {
  const rows = new Map<string, unknown>();
  return {
    load: () => [...rows],
    write(changes) {
      for (const [name, value] of changes) {
        if (value === undefined) rows.delete(name);
        else rows.set(name, value);
      }
      return Promise.resolve();
    },
  };
}

/** In ranges that North America keeps for fiction. */
export const fictionalNumber = (index: number): string =>
  `+1${201 + Math.floor(index / 100)}55501${String(index % 100).padStart(2, '0')}`;

export const viewOf = (device: Groups): GroupView | undefined => device.views()[0];

export class Crowd {
  readonly devices: Groups[] = [];
  id = '';
  link = '';
  readonly #host: Omit<GroupHost, 'store'>;
  readonly #codeFor: (number: string) => string | null;

  /** `codeFor` reads the last code that was sent to a number. */
  constructor(host: Omit<GroupHost, 'store'>, codeFor: (number: string) => string | null = () => null) {
    this.#host = host;
    this.#codeFor = codeFor;
  }

  /** The first to come founds the group, unless there is a link. */
  async join(number = fictionalNumber(this.devices.length)): Promise<Groups> {
    const device = new Groups({ ...this.#host, store: memoryGroupStore() });
    const group = (this.id = await device.act(
      this.link ? { do: 'follow', link: this.link } : { do: 'create', name: 'Drill', hours: 168 },
    ));
    this.link = viewOf(device)?.link ?? '';
    await device.act({ do: 'register', group, number, code: null });
    if (viewOf(device)?.stage === 'number')
      await device.act({ do: 'register', group, number, code: this.#codeFor(number) });
    this.devices.push(device);
    await this.settle([device]);
    return device;
  }

  /** The first `admins` sign each other's certificates, and the founder lets everyone in. */
  async open(admins: number): Promise<void> {
    const [founder, ...others] = this.devices.slice(0, admins);
    await founder?.act({
      do: 'propose',
      group: this.id,
      others: others.map((one) => viewOf(one)?.me.key ?? ''),
    });
    await this.endorse(others);
    do await this.settle(this.devices.slice(0, 1));
    while (founder?.all[0]?.askers.length);
  }

  async endorse(devices: readonly Groups[]): Promise<void> {
    await this.settle(devices);
    for (const device of devices)
      await device.act({ do: 'endorse', group: this.id, fingerprint: viewOf(device)?.fingerprint ?? '' });
  }

  async settle(devices: readonly Groups[] = this.devices): Promise<void> {
    for (const device of devices) for (const group of device.all) await group.round();
  }
}
