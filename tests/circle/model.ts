/**
 * A second reading of the rules, as far as a drill can reach them. It shares no code and no constant with
 * shared/circle, so that a slip in one shows as a disagreement. Time is in whole seconds.
 */
export type Level = 'normal' | 'flagged' | 'suspended' | 'rotating' | 'rotated';

export interface Step {
  at: string;
  by?: string;
  do: string;
  duress?: boolean;
  remote?: 'separate-channel' | 'same-channel';
  device?: 'same' | 'new';
  phrase?: boolean;
  member?: string;
  expect?: Partial<Result>;
}

export interface Drill {
  name: string;
  members: Record<string, { joinedDaysAgo?: number; badge?: 'valid' | 'expired' }>;
  steps: Step[];
}

export interface Result {
  level: Level;
  waiting: number;
  device: 'original' | 'new';
  session: boolean;
  beacon: boolean;
  duressAlerts: number;
}

const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;

export const secondsOf = (at: string) => at.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);

interface Mark {
  at: number;
  full: boolean;
  verified: boolean;
}

interface Request {
  at: number;
  fresh: boolean;
  phrase: boolean;
  attested?: number;
  vouches: Map<string, Mark>;
}

const weigh = (marks: Mark[]) =>
  marks.filter((mark) => mark.full).length + Math.min(1, marks.filter((mark) => !mark.full).length / 2);

export class Model {
  members: Drill['members'];
  now = 0;
  stage: 'open' | 'suspended' | 'rotating' | 'rotated' = 'open';
  rotatingSince = 0;
  /** Phones are numbered as they are enrolled. */
  phone = 0;
  phones = 0;
  flags = new Set<string>();
  concerns = new Map<string, Mark>();
  rotates = new Map<string, Mark>();
  requests: Request[] = [];
  removals = new Map<string, { at: number; phone: number; held: boolean }>();
  enrolments: { at: number; before: number; phone: number }[] = [];
  objectors = new Set<string>();
  ownedOnly = false;
  alerts = 0;

  constructor(members: Drill['members']) {
    this.members = members;
  }

  play(step: Step): Result {
    this.advance(secondsOf(step.at));
    if (step.duress) this.alerts++;
    else if (step.by === 'owner') this.owner(step);
    else if (step.by === 'support') this.support(step);
    else if (step.by !== undefined && this.votes(step.by)) this.member(step.by, step);
    this.settle();
    return {
      level: this.stage === 'open' ? (this.flags.size > 0 ? 'flagged' : 'normal') : this.stage,
      waiting: this.requests.length,
      device: this.phone === 0 ? 'original' : 'new',
      session: this.phone === 0 && this.stage === 'open',
      beacon: true,
      duressAlerts: this.alerts,
    };
  }

  /** Stops at each second in which an attestation matures, since a success there changes what follows. */
  advance(to: number) {
    const stops = this.requests.flatMap(({ attested }) =>
      attested === undefined ? [] : [attested + 48 * HOUR + 1],
    );
    for (const stop of [...stops.filter((s) => s > this.now && s < to).sort((a, b) => a - b), to]) {
      this.now = stop;
      if (this.stage === 'rotating' && stop - this.rotatingSince > 15 * MINUTE) this.stage = 'rotated';
      this.requests = this.requests.filter((request) => stop - request.at <= 7 * DAY);
      this.settle();
    }
  }

  votes(name: string) {
    const removal = this.removals.get(name);
    return Object.hasOwn(this.members, name) && (!removal || removal.held || this.now - removal.at <= DAY);
  }

  mark(name: string): Mark {
    const { joinedDaysAgo = 365, badge } = this.members[name];
    const verified = badge === 'valid';
    return { at: this.now, verified, full: verified || joinedDaysAgo * DAY + this.now >= 7 * DAY };
  }

  recent(votes: Map<string, Mark>, window: number) {
    return weigh([...votes.values()].filter((vote) => this.now - vote.at <= window));
  }

  member(name: string, step: Step) {
    const mark = this.mark(name);
    const request = this.requests.at(-1);
    if (step.do === 'concern' && this.stage === 'open') {
      this.concerns.set(name, mark);
      this.flags.add(name);
      const full = Object.keys(this.members).filter((other) => this.votes(other) && this.mark(other).full);
      if (this.recent(this.concerns, 30 * MINUTE) >= (full.length > 8 ? 3 : 2)) this.suspend();
    } else if (step.do === 'clear' && this.stage === 'open') {
      this.concerns.delete(name);
      this.flags.delete(name);
    } else if (step.do === 'rotate' && this.stage === 'suspended') {
      this.rotates.set(name, mark);
      if (this.recent(this.rotates, DAY) < 3) return;
      this.stage = 'rotating';
      this.rotatingSince = this.now;
      this.requests = [];
    } else if (step.do === 'vouch' && step.remote !== 'same-channel') {
      request?.vouches.set(name, mark);
    } else if (step.do === 'object' && request?.attested !== undefined) {
      const entitled = mark.full && !this.removals.has(name) && !this.objectors.has(name);
      if (!entitled || this.now - request.attested > 48 * HOUR) return;
      request.attested = undefined;
      this.objectors.add(name);
    }
  }

  support(step: Step) {
    const request = this.requests.at(-1);
    if (step.do === 'attest' && request) request.attested ??= this.now;
  }

  owner(step: Step) {
    if (step.do === 'reauth' && this.stage === 'open') this.flags.clear();
    else if (step.do === 'halt') this.halt();
    else if (step.do === 'remove' && this.stage === 'open' && !this.removals.has(step.member!)) {
      this.removals.set(step.member!, { at: this.now, phone: this.phone, held: false });
    } else if (step.do === 'request') {
      const fresh = step.device === 'new';
      if (this.stage === 'rotating' || (this.stage === 'rotated' && !fresh)) return;
      this.requests.push({ at: this.now, fresh, phrase: step.phrase === true, vouches: new Map() });
    }
  }

  halt() {
    const earliest = this.enrolments.findIndex((enrolment) => this.now - enrolment.at <= 72 * HOUR);
    if (earliest >= 0) {
      const undone = this.enrolments.splice(earliest);
      for (const [name, removal] of this.removals) {
        if (undone.some(({ phone }) => phone === removal.phone)) this.removals.delete(name);
      }
      this.phone = undone[0].before;
      this.ownedOnly = true;
    } else if (this.stage !== 'rotating') return;
    this.voidAll();
    this.suspend();
  }

  suspend() {
    this.stage = 'suspended';
    for (const removal of this.removals.values()) removal.held ||= this.now - removal.at <= DAY;
  }

  voidAll() {
    this.flags.clear();
    this.concerns.clear();
    this.rotates.clear();
    this.requests = [];
  }

  owned({ phrase, attested }: Request) {
    return phrase || (attested !== undefined && this.now - attested > 48 * HOUR);
  }

  succeeds(request: Request) {
    const marks = [...request.vouches]
      .filter(([name]) => request.phrase || !this.removals.has(name))
      .map(([, mark]) => mark);
    const strong = weigh(marks) >= 2 || marks.some((mark) => mark.verified);
    if (this.stage === 'rotated') return this.owned(request) && strong;
    if (this.owned(request)) return strong || marks.some((mark) => mark.full);
    return strong && !this.ownedOnly;
  }

  settle() {
    const request = this.requests.find((candidate) => this.succeeds(candidate));
    if (!request) return;
    if (request.fresh) {
      this.enrolments.push({ at: this.now, before: this.phone, phone: ++this.phones });
      this.phone = this.phones;
    }
    if (this.owned(request)) this.enrolments = [];
    this.voidAll();
    this.stage = 'open';
    this.ownedOnly = false;
    this.objectors.clear();
    for (const removal of this.removals.values()) removal.held = false;
  }
}

/** One result for each step, in the form that `steward drill --json` prints. */
export function playModel({ members, steps }: Drill): Result[] {
  const model = new Model(members);
  return steps.map((step) => model.play(step));
}
