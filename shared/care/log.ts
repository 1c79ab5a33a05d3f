import { utf8 } from '../crypto/bytes.ts';
import { publicKeyIn } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import { formatLine } from '../log/export.ts';
import { Frontier } from '../log/frontier.ts';
import { leafHash } from '../log/merkle.ts';
import { verifierKeyFor } from '../log/note.ts';
import type { Time } from '../time.ts';
import { readEntry, type Fact } from './entries.ts';
import { lookalikesIn, type Lookalike } from './lookalikes.ts';
import { applyPatch } from './patch.ts';
import { withPlan, type Plan } from './plans.ts';
import { applyFact, replayFact } from './rules.ts';
import { DEFAULTS, type Settings } from './settings.ts';
import { actOf } from './signed/convert.ts';
import { emptyState, type CareState, type EntryPosition } from './state.ts';

/** One entry, with the names and the zone that held when it was made. */
export interface CareLine {
  index: number;
  time: Time;
  /** Null if this version cannot read it. */
  fact: Fact | null;
  /** False if it is unchecked, damaged, forged or against the rules. It then changes nothing. */
  valid: boolean;
  /** Set if this release cannot judge it: it is too new, or may depend on an earlier entry that is. */
  unchecked?: 'newer' | 'after-newer';
  /** Who did it, and the caregiver or reader whom it is about. */
  by: string | null;
  about: string | null;
  zone: string;
  /** Contacts that it made look like others. */
  lookalikes?: Lookalike[];
}

type Judgement = Pick<CareLine, 'valid' | 'unchecked'>;

export const logOrigin = (id: string): string => `steward-care/${id}`;

/** A care log's checkpoints are signed by its relay's key, under the log's own name. */
export function careVerifierKey(relayKey: string, id: string): string {
  return verifierKeyFor(logOrigin(id), publicKeyIn(relayKey));
}

export function namesIn(
  { caregivers, readers, notices }: CareState,
  fact: Fact,
): Pick<CareLine, 'by' | 'about'> {
  const subject = (of: object): string | null => {
    if ('notice' in of) return readers.get(notices.get(Number(of.notice))?.reader ?? '')?.name ?? null;
    if ('caregiver' in of) return caregivers.get(String(of.caregiver))?.name ?? null;
    return 'reader' in of ? (readers.get(String(of.reader))?.name ?? null) : null;
  };
  if (fact.action !== 'signed')
    return { by: 'reader' in fact ? (readers.get(fact.reader)?.name ?? null) : null, about: subject(fact) };
  const { act, caregiver } = fact.signed.body;
  const joins = act.kind === 'begin' || act.kind === 'join';
  return { by: joins ? act.name : (caregivers.get(caregiver)?.name ?? null), about: subject(act) };
}

/** A whole care log in memory: its text, its tree and what it adds up to. */
export class CareLog {
  readonly state: CareState;
  readonly texts: string[] = [];
  readonly lines: CareLine[] = [];
  readonly leaves: Uint8Array[] = [];
  /** Replaced whenever what is to be prompted changes. */
  plans: readonly Plan[] = [];
  readonly #frontier = new Frontier();

  constructor(id: string) {
    this.state = emptyState(id);
  }

  get size(): number {
    return this.texts.length;
  }

  /** Adds the next entry, whatever it is. The caller says whether its signatures hold. */
  add(text: string, authentic: boolean): CareLine {
    return this.#add(text, (fact, position) => (authentic ? this.#replay(fact, position) : { valid: false }));
  }

  /** For the relay, which writes the log. @throws the rules' refusal, having added nothing. */
  admit(text: string): CareLine {
    return this.#add(text, (fact, position) => {
      applyFact(this.state, fact, position);
      return { valid: true };
    });
  }

  #add(text: string, apply: (fact: Fact, position: EntryPosition) => Judgement): CareLine {
    const index = this.size;
    const entry = readEntry(text);
    const time = entry.time ?? this.lines.at(-1)?.time ?? 0;
    const fact = entry.is === 'readable' ? entry.fact : null;
    const names = fact ? namesIn(this.state, fact) : { by: null, about: null };
    const act = fact?.action === 'signed' ? actOf(fact.signed.body) : null;
    const lookalikes = act?.kind === 'change' ? lookalikesIn(this.state.settings, act.patch) : [];
    let judgement: Judgement = { valid: false };
    if (entry.is === 'newer') {
      this.state.firstNewer ??= index;
      judgement = { valid: false, unchecked: 'newer' };
    } else if (entry.is === 'readable' && entry.index === index) {
      judgement = apply(entry.fact, { index, time });
    }
    const line = {
      index,
      time,
      fact,
      ...judgement,
      ...names,
      zone: this.state.settings['person.zone'],
      lookalikes,
    };
    const { settings, version, endedAt } = this.state;
    if (version === index + 1)
      this.plans = withPlan(
        this.plans,
        endedAt === null ? settings : { ...settings, reminders: {} },
        version,
        time,
      );
    const leaf = leafHash(utf8(text));
    this.texts.push(text);
    this.lines.push(line);
    this.leaves.push(leaf);
    this.#frontier.append(leaf);
    return line;
  }

  /** The root of the first `size` entries. */
  rootAt(size: number): Uint8Array {
    if (size === this.size) return this.#frontier.root();
    const frontier = new Frontier();
    for (const leaf of this.leaves.slice(0, size)) frontier.append(leaf);
    return frontier.root();
  }

  /** The root that the log would have with these entries after it. */
  rootWith(texts: readonly string[]): Uint8Array {
    const frontier = this.#frontier.fork();
    for (const text of texts) frontier.append(leafHash(utf8(text)));
    return frontier.root();
  }

  /** The settings as they were when the log had `version` entries. */
  settingsAt(version: number): Settings {
    return this.lines.slice(0, version).reduce((settings, { fact, valid }) => {
      const act = valid && fact?.action === 'signed' ? actOf(fact.signed.body) : null;
      return act && 'patch' in act ? applyPatch(settings, act.patch) : settings;
    }, DEFAULTS);
  }

  /** JSON Lines, as `steward verify` reads them. The checkpoint must be for the log's present size. */
  export(checkpoint: string, key: string): string {
    return (
      formatLine({ checkpoint, key }) +
      this.texts.map((entry, index) => formatLine({ index, entry })).join('')
    );
  }

  #replay(fact: Fact, position: EntryPosition): Judgement {
    try {
      replayFact(this.state, fact, position);
      return { valid: true };
    } catch (error) {
      if (!(error instanceof StewardError)) throw error;
      return this.state.firstNewer === null ? { valid: false } : { valid: false, unchecked: 'after-newer' };
    }
  }
}
