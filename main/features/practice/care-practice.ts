/** A caregiver's workspace in memory, with a real tablet and a real relative on a relay of its own. */
import { generate } from 'otplib';
import { nodeNetwork, type OutgoingMail } from '../../../relay/index.ts';
import { IDLE_LIMIT } from '../../../shared/care/account.ts';
import type { CareAct } from '../../../shared/care/acts.ts';
import { Family, type FamilyMemory } from '../../../shared/care/family.ts';
import { diff } from '../../../shared/care/patch.ts';
import { DEFAULTS, type Settings } from '../../../shared/care/settings.ts';
import { Tablet } from '../../../shared/care/tablet.ts';
import { tabletCodeHash } from '../../../shared/care/tokens.ts';
import { newItemId } from '../../../shared/care/values.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { signingKey } from '../../../shared/crypto/keys.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import type { CarePracticeView } from '../../../shared/practice/views.ts';
import type { Network } from '../../../shared/relay/network.ts';
import { StewardError } from '../../../shared/errors.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../../shared/time.ts';
import { Turns } from '../../../shared/turns.ts';
import { newTotpSecret, STEP_SECONDS } from '../../core/factors/totp.ts';
import { newBuiltIn } from '../../core/relay/built-in.ts';
import type { ConsoleSession, PracticeRun } from '../../core/session.ts';
import { sleep } from '../../core/sleep.ts';
import { openSqlite } from '../../core/vault/sqlite.ts';
import { memoryVault, type Vault } from '../../core/vault/vault.ts';
import { alertsOf } from '../care/alerts.ts';
import { fillCareVault } from '../care/new-vault.ts';
import { perform, signed, UNCONFIRMED } from '../care/signing.ts';
import { CareStation } from '../care/station.ts';
import { CareWorkspace } from '../care/workspace.ts';
import { HISTORY_DAYS, SampleHistory } from './care-history.ts';
import { CAREGIVER, RELATIVE, sampleDose, sampleSettings } from './care-sample.ts';
import { PracticeClock } from './practice-clock.ts';

const INBOX_KEPT = 50;

export class CarePractice implements PracticeRun {
  readonly paused = false;
  readonly station: CareStation;
  readonly family: Family;
  readonly #clock: PracticeClock;
  readonly #secret: string;
  readonly #changed: () => void;
  readonly #inbox: OutgoingMail[] = [];
  readonly #turns = new Turns();
  #tablet: Tablet | null = null;
  #tabletOnline = true;
  #log = '';

  private constructor(session: ConsoleSession, vault: Vault, clock: PracticeClock, secret: string) {
    const { platform, progress } = session;
    this.#clock = clock;
    this.#secret = secret;
    const changed = (this.#changed = () => session.dataChanged(this.station));
    const workspace = new CareWorkspace(vault, {
      clock: clock.now,
      // Skipping time is not being idle.
      uptime: platform.uptime,
      pages: platform.pages,
      openRelayDatabase: () => openSqlite(':memory:', platform.nativeBinding),
      changed,
      progress,
      // A system notification always means a real person.
      alert: () => undefined,
      inbox: (mail) => {
        this.#inbox.unshift(mail);
        this.#inbox.splice(INBOX_KEPT);
        changed();
        return Promise.resolve();
      },
      // So that nobody waits for the next code.
      confirmed: () => clock.set(clock.now() + STEP_SECONDS * SECOND),
    });
    this.station = new CareStation(workspace, () => session.phaseChanged(this.station));
    let memory: FamilyMemory = { v: 1, logs: {} };
    this.family = new Family({
      network: nodeNetwork,
      relay: workspace.relay,
      clock: clock.now,
      sleep,
      changed,
      recall: () => memory,
      remember(kept) {
        memory = kept;
      },
    });
  }

  static async start(session: ConsoleSession): Promise<CarePractice> {
    const { platform } = session;
    const now = Math.floor(platform.clock());
    const clock = new PracticeClock(platform.uptime, now - (HISTORY_DAYS + 2) * DAY);
    const vault = memoryVault(platform.nativeBinding);
    const totp = newTotpSecret();
    const keys = { caregiver: signingKey(), computer: signingKey() };
    const contents = {
      caregiver: {
        ...CAREGIVER,
        keys,
        registration: { access: randomText(), wrappedKey: '' },
        idle: IDLE_LIMIT,
      },
      factors: { totp, keys: [], recoveryHashes: [] },
      biometric: null,
      proof: null,
      hosted: null,
      builtIn: await newBuiltIn(),
    };
    vault.transaction(() => fillCareVault(vault, clock.now(), contents));
    const practice = new CarePractice(session, vault, clock, totp);
    try {
      await practice.#playSample(now);
      return practice;
    } catch (error) {
      await practice.close();
      throw error;
    }
  }

  async view(): Promise<CarePracticeView> {
    const tablet = this.#tablet?.view() ?? null;
    return { code: await this.#code(), log: this.#log, relative: RELATIVE, tablet, inbox: this.#inbox };
  }

  async press(press: Input<'practice.care.press'>): Promise<void> {
    const tablet = this.#tablet;
    if (press.button === 'done') await tablet?.confirm(press);
    else if (press.button === 'ask-to-call') await tablet?.askToCall(press.contact);
    else if (press.button === 'help') await tablet?.askForHelp();
    else tablet?.closeHelp();
    await this.#settle();
  }

  skip(by: number): Promise<void> {
    return this.#turns.take(async () => {
      const relay = await this.station.workspace.builtIn?.care();
      this.#clock.set(this.#clock.now() + by);
      relay?.woke();
      await this.#tablet?.catchUp();
      // The relay's session has a clock of its own to go by.
      await this.station.confirm({ kind: 'totp', code: await this.#code() });
      await this.#settle();
    });
  }

  close(): Promise<void> {
    return this.#turns.take(async () => {
      await Promise.all([this.#tablet?.stop(), this.family.stop()]);
      await this.station.close();
    });
  }

  #code(): Promise<string> {
    return generate({ secret: this.#secret, epoch: Math.floor(this.#clock.now() / SECOND) });
  }

  async #settle(): Promise<void> {
    const { workspace } = this.station;
    await (await workspace.builtIn?.care())?.catchUp();
    await Promise.all([workspace.catchUp(), this.family.catchUp(), this.#tablet?.catchUp()]);
  }

  async #act(act: CareAct, reason: string): Promise<void> {
    const { workspace } = this.station;
    const factor = { kind: 'totp', code: await this.#code() } as const;
    await perform(this.station, [workspace.person(this.#log)], act, { reason, factor });
    await workspace.catchUp();
    this.#clock.set(this.#clock.now() + 10 * MINUTE);
  }

  async #change(change: (settings: Settings) => Partial<Settings>, reason: string): Promise<void> {
    const { settings, version } = this.station.workspace.person(this.#log).copy.log.state;
    const patch = diff(settings, { ...settings, ...change(settings) });
    await this.#act({ kind: 'change', base: version, patch }, reason);
  }

  /** The caregiver dealt with them at the time, so practice begins with an empty Today and inbox. */
  async #forgetOldAlerts(): Promise<void> {
    await this.#settle();
    const { workspace } = this.station;
    const person = workspace.person(this.#log);
    const acknowledged = alertsOf(person, workspace.caregiver.keys, workspace.now()).map(
      ({ entry }) => entry,
    );
    workspace.vault.transaction(() => person.store.note({ acknowledged }));
    this.#inbox.length = 0;
  }

  async #playSample(now: number): Promise<void> {
    const { workspace } = this.station;
    await this.station.admit(null);
    const history = new SampleHistory(sampleSettings(now), now);
    const { settings } = history;
    const begin = signed(
      workspace,
      null,
      { kind: 'begin', ...CAREGIVER, patch: diff(DEFAULTS, settings) },
      UNCONFIRMED,
    );
    this.#log = (await workspace.begin(begin)).id;

    const secret = randomText();
    await this.#act({ kind: 'enrol-tablet', codeHash: tabletCodeHash(secret) }, 'For the kitchen table.');
    const tablet = (this.#tablet = await this.#openTablet(secret));
    await tablet.catchUp();
    await history.play({
      tablet,
      clock: this.#clock,
      change: (change, reason) => this.#change(change, reason),
      connect: (isOnline) => (this.#tabletOnline = isOnline),
      settle: () => this.#settle(),
    });
    await this.#forgetOldAlerts();

    this.#clock.set(now - HOUR);
    await this.#act({ kind: 'add-reader', reader: newItemId(), ...RELATIVE }, 'Tom is her son.');
    await this.#signRelativeIn();
    const dose = sampleDose(now, settings['person.zone']);
    await this.#change(
      ({ reminders }) => ({ reminders: { ...reminders, ...dose } }),
      'Dr Rao prescribed it this week.',
    );
    await tablet.catchUp();

    this.#clock.set(now);
    this.#clock.run();
    await this.#settle();
  }

  #openTablet(secret: string): Promise<Tablet> {
    const kept = new Map<string, unknown>();
    const store = {
      get: (name: string) => Promise.resolve(kept.get(name)),
      set: (name: string, value: unknown) => Promise.resolve(void kept.set(name, value)),
      keepOnly: () => Promise.resolve(),
    };
    const battery = (): Promise<null> => Promise.resolve(null);
    const request: Network['request'] = (...call) =>
      this.#tabletOnline
        ? nodeNetwork.request(...call)
        : Promise.reject(new StewardError('relay-unreachable'));
    return Tablet.open(
      { network: { request }, clock: this.#clock.now, sleep, store, battery, changed: this.#changed },
      { relay: this.station.workspace.relay, log: this.#log, secret },
    );
  }

  async #signRelativeIn(): Promise<void> {
    await this.family.sendLink(RELATIVE.email);
    for (let tries = 0; tries < 200; tries++) {
      const code = /^\w{4} \w{4} \w{4}$/m.exec(this.#inbox.map(({ text }) => text).join('\n'))?.[0];
      if (code) return this.family.signIn({ email: RELATIVE.email, code });
      await sleep(25);
    }
  }
}
