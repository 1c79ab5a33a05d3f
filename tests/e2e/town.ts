// Everything outside the console: a badge issuer, a hosted relay on loopback, and phones that are real clients.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { ROOT } from '../../build/root.ts';
import { nodeNetwork, startRelay, type RunningRelay } from '../../relay/index.ts';
import { sign, type MemberAct } from '../../shared/client/member.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { admit } from '../../shared/drill/backstory.ts';
import { Cast, type Actor } from '../../shared/drill/cast.ts';
import { Resident } from '../../shared/drill/resident.ts';
import { SECOND, type Clock } from '../../shared/time.ts';

export const ISSUER = 'Shelter Alliance (fictional)';

/** Runs the real command with `--json`. Rejects unless it exits with 0. */
export async function steward(...args: string[]) {
  const { stdout } = await promisify(execFile)(process.execPath, [
    join(ROOT, 'build/steward.mjs'),
    ...args,
    '--json',
  ]);
  return JSON.parse(stdout);
}

export class Town {
  issuer!: { key: string; name: string; fingerprint: string; card: string };
  relay!: RunningRelay;
  cast!: Cast;
  /** How far the relay and the phones are ahead of the console. */
  ahead = 0;
  /** The last code that was sent to each number. */
  readonly texts = new Map<string, string>();
  readonly #folder: string;
  readonly #clock: Clock;
  #relayIsUp = false;
  #ticking?: NodeJS.Timeout;

  constructor(folder: string, clock: Clock) {
    this.#folder = folder;
    this.#clock = () => clock() + this.ahead;
  }

  get #keyFile(): string {
    return join(this.#folder, 'issuer.key');
  }

  /** The issuer also runs support. */
  get support() {
    return signingKey(JSON.parse(readFileSync(this.#keyFile, 'utf8')).secret);
  }

  async open(): Promise<void> {
    this.issuer = await steward('badge', 'create', '--key', this.#keyFile, '--name', ISSUER);
    await this.startRelay();
    const pins = [{ key: this.issuer.key, until: null }];
    const relay = { url: this.relay.url, key: this.relay.key };
    this.cast = new Cast({ network: nodeNetwork, relay, clock: this.#clock, pins: () => pins });
    this.#ticking = setInterval(() => this.cast.tick(), SECOND);
  }

  async close(): Promise<void> {
    clearInterval(this.#ticking);
    await this.cast.stop();
    await this.stopRelay();
  }

  /** After a stop it comes back at the same address, with what it held. */
  async startRelay(): Promise<void> {
    this.relay = await startRelay({
      database: new Sqlite(join(this.#folder, 'relay.db')),
      clock: this.#clock,
      issuers: [{ key: this.issuer.key, name: ISSUER }],
      port: this.relay?.port,
      groups: { sendSms: async (to, code) => void this.texts.set(to, code) },
      pages: join(ROOT, 'out/companion'),
    });
    this.#relayIsUp = true;
  }

  async stopRelay(): Promise<void> {
    if (this.#relayIsUp) await this.relay.close();
    this.#relayIsUp = false;
  }

  async badgeFor(organisation: string, name: string): Promise<string> {
    // With "=", since an id may begin with a hyphen.
    const terms = [`--organisation=${organisation}`, `--name=${name}`];
    return (await steward('badge', 'issue', '--key', this.#keyFile, ...terms)).badge;
  }

  /** A resident whose circle these people have just joined. */
  async resident(name: string, ...members: Actor[]): Promise<Resident> {
    const resident = await Resident.create(this.cast, name);
    for (const member of members) await admit(this.cast, resident, member, await resident.original.invite());
    await this.cast.settle();
    return resident;
  }

  /** The resident confirms the acceptance for which their phone shows `code`. */
  async confirm(resident: Resident, code: string): Promise<void> {
    const offer = () => resident.current.offers().find((one) => one.code === code);
    await expect.poll(offer).toBeDefined();
    await resident.current.admit(offer().acceptance);
    await this.cast.settle();
  }

  async vote(member: Actor, resident: Resident, act: MemberAct): Promise<void> {
    await this.cast.settle();
    sign(member.client, resident.id, act, { factors: ['biometric', 'pin'], duress: false });
    await this.cast.settle();
  }

  /** Whether the relay gives this phone a session now. */
  async accepts({ client: { link } }: Resident['original']): Promise<boolean> {
    await this.cast.settle();
    await link.connect();
    return link.isOpen;
  }
}
