/**
 * A second reading of the rules, as far as a drill can reach them. It shares no code and no constant with
 * shared/circles, so that a slip in one shows as a disagreement. Time is in whole seconds.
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
  members: string[];
  told: string[];
}

const MINUTE = 60;
const HOUR = 3600;
const DAY = 86_400;
const WEEK = 7 * DAY;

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

/** One admission, and what became of it. */
interface Stay {
  since: number;
  phone: number;
  confirmed: boolean;
  removal?: { until: number; phone: number; held: boolean };
  /** Put out by a success. */
  out: boolean;
}

const weigh = (marks: Mark[]) =>
  marks.filter((mark) => mark.full).length + Math.min(1, marks.filter((mark) => !mark.full).length / 2);

export class Model {
  cast: Drill['members'];
  now = 0;
  stage: 'open' | 'suspended' | 'rotating' | 'rotated' = 'open';
  rotatingSince = 0;
  /** Phones are numbered as they are enrolled. */
  phone = 0;
  phones = 0;
  /** Everyone's admissions, oldest first. The last one is in force. */
  stays = new Map<string, Stay[]>();
  invitations: { at: number; phone: number }[] = [];
  flags = new Set<string>();
  concerns = new Map<string, Mark>();
  rotates = new Map<string, Mark>();
  requests: Request[] = [];
  enrolments: { at: number; before: number; phone: number }[] = [];
  objectors = new Set<string>();
  ownedOnly = false;
  alerts = 0;
  /** The rarer turns that the drill has taken, for a test of how far random drills reach. */
  reached = new Set<string>();

  constructor(cast: Drill['members']) {
    this.cast = cast;
    for (const [name, { joinedDaysAgo = 365 }] of Object.entries(cast)) {
      this.stays.set(name, [{ since: -joinedDaysAgo * DAY, phone: 0, confirmed: true, out: false }]);
    }
  }

  play(step: Step): Result {
    this.advance(secondsOf(step.at));
    if (step.duress) this.alerts++;
    else if (step.by === 'owner') this.owner(step);
    else if (step.by === 'support') this.support(step);
    else if (step.by !== undefined && this.votes(step.by)) this.member(step.by, step);
    this.settle();
    return {
      level: this.level,
      waiting: this.requests.length,
      device: this.phone === 0 ? 'original' : 'new',
      session: this.phone === 0 && this.stage === 'open',
      beacon: true,
      duressAlerts: this.alerts,
      members: this.members.sort(),
      told: this.told.sort(),
    };
  }

  get level(): Level {
    return this.stage === 'open' ? (this.flags.size > 0 ? 'flagged' : 'normal') : this.stage;
  }
  get names() {
    return [...this.stays.keys()];
  }
  get members() {
    return this.names.filter((name) => this.present(name));
  }
  get told() {
    return this.names.filter((name) => this.votes(name) && this.stay(name)!.confirmed);
  }

  stay(name: string) {
    return this.stays.get(name)?.at(-1);
  }

  present(name: string) {
    const stay = this.stay(name);
    return stay !== undefined && !stay.out && !stay.removal;
  }

  votes(name: string) {
    const stay = this.stay(name);
    if (!stay || stay.out) return false;
    return !stay.removal || stay.removal.held || this.now <= stay.removal.until;
  }

  verified(name: string) {
    return this.cast[name]?.badge === 'valid';
  }

  mark(name: string): Mark {
    const { since, confirmed } = this.stay(name)!;
    const verified = this.verified(name);
    return { at: this.now, verified, full: verified || (confirmed && this.now - since >= WEEK) };
  }

  /** Stops at the first second past each limit, since what happens there changes what follows. */
  advance(to: number) {
    const limits = [
      ...this.requests.map(({ attested = Infinity }) => attested + 48 * HOUR),
      ...[...this.stays.values()]
        .flat()
        .flatMap(({ since, removal }) => [since + WEEK, removal?.until ?? to]),
    ];
    const stops = limits.map((limit) => limit + 1).filter((stop) => stop > this.now && stop < to);
    for (const stop of [...stops.sort((a, b) => a - b), to]) {
      this.now = stop;
      if (this.stage === 'rotating' && stop - this.rotatingSince > 15 * MINUTE) this.stage = 'rotated';
      this.requests = this.requests.filter((request) => stop - request.at <= WEEK);
      this.settle();
    }
  }

  recent(votes: Map<string, Mark>, window: number) {
    return weigh([...votes.values()].filter((vote) => this.now - vote.at <= window));
  }

  waited(name: string) {
    return this.present(name) && this.now - this.stay(name)!.since > WEEK;
  }

  confirm(name: string, way: string) {
    const stay = this.stay(name)!;
    if (!stay.confirmed) this.reached.add(`confirmed by ${way}`);
    stay.confirmed = true;
  }

  member(name: string, step: Step) {
    const request = this.requests.at(-1);
    if (step.do === 'concern') this.concern(name);
    else if (step.do === 'clear') this.clear(name);
    else if (step.do === 'vouch' && request && step.remote !== 'same-channel') this.vouch(name, request);
    else if (!this.stay(name)!.confirmed) return;
    else if (step.do === 'rotate') this.rotate(name);
    else if (!this.present(name)) return;
    else if (step.do === 'object' && request) this.object(name, request);
    else if (step.do === 'welcome' && this.present(step.member!)) this.confirm(step.member!, 'a welcome');
  }

  concern(name: string) {
    if (this.stage !== 'open') return;
    this.concerns.set(name, this.mark(name));
    this.flags.add(name);
    const full = this.names.filter((other) => this.votes(other) && this.mark(other).full);
    if (this.recent(this.concerns, 30 * MINUTE) >= (full.length > 8 ? 3 : 2)) this.suspend();
  }

  clear(name: string) {
    if (this.stage !== 'open') return;
    this.concerns.delete(name);
    this.flags.delete(name);
  }

  rotate(name: string) {
    if (this.stage !== 'suspended') return;
    this.rotates.set(name, this.mark(name));
    if (this.recent(this.rotates, DAY) < 3) return;
    this.stage = 'rotating';
    this.rotatingSince = this.now;
    this.requests = [];
  }

  vouch(name: string, request: Request) {
    if (this.waited(name) && this.owned(request)) this.confirm(name, 'a vouch');
    if (this.stay(name)!.confirmed) request.vouches.set(name, this.mark(name));
  }

  object(name: string, request: Request) {
    if (request.attested === undefined || this.now - request.attested > 48 * HOUR) return;
    if (!this.mark(name).full || this.objectors.has(name)) return;
    request.attested = undefined;
    this.objectors.add(name);
  }

  support(step: Step) {
    const request = this.requests.at(-1);
    if (step.do === 'attest' && request) request.attested ??= this.now;
  }

  owner(step: Step) {
    if (step.do === 'halt') this.halt();
    else if (step.do === 'request') this.request(step.device === 'new', step.phrase === true);
    else if (this.stage !== 'open') return;
    else if (step.do === 'reauth') this.flags.clear();
    else if (step.do === 'remove') this.remove(step.member!);
    else if (step.do === 'admit') this.admit(step.member!);
  }

  request(fresh: boolean, phrase: boolean) {
    if (this.stage === 'rotating' || (this.stage === 'rotated' && !fresh)) return;
    this.requests.push({ at: this.now, fresh, phrase, vouches: new Map() });
  }

  remove(name: string) {
    if (!this.present(name)) return;
    const until = this.now + (this.verified(name) ? WEEK : DAY);
    this.stay(name)!.removal = { until, phone: this.phone, held: false };
  }

  admit(name: string) {
    if (this.present(name)) return;
    if (this.members.length >= 12) return void this.reached.add('a full circle');
    if (this.invitations.filter(({ at }) => this.now - at <= DAY).length >= 5) {
      return void this.reached.add('the daily limit');
    }
    this.invitations.push({ at: this.now, phone: this.phone });
    const earlier = this.stays.get(name) ?? [];
    if (earlier.length > 0) this.reached.add('admitted again');
    this.stays.set(name, [...earlier, { since: this.now, phone: this.phone, confirmed: false, out: false }]);
    this.rotates.delete(name);
    for (const { vouches } of this.requests) vouches.delete(name);
    if (this.verified(name)) this.confirm(name, 'a badge');
    else if (this.told.length === 0) this.confirm(name, 'being alone');
  }

  halt() {
    const earliest = this.enrolments.findIndex((enrolment) => this.now - enrolment.at <= 72 * HOUR);
    if (earliest >= 0) this.undo(this.enrolments.splice(earliest));
    else if (this.stage !== 'rotating') return;
    this.voidAll();
    this.suspend();
  }

  undo(enrolments: Model['enrolments']) {
    const undone = (act?: { phone: number }) => enrolments.some(({ phone }) => phone === act?.phone);
    for (const [name, stays] of this.stays) {
      const standing = stays.filter((stay) => !undone(stay));
      if (standing.length < stays.length) this.reached.add('an admission undone');
      this.stays.set(name, standing);
      const stay = standing.at(-1);
      if (!stay) continue;
      const putOut = stays.slice(standing.length).some(({ out }) => out);
      if (undone(stay.removal)) {
        this.reached.add(putOut ? 'put out, and back by an undo' : 'a removal undone');
        stay.removal = undefined;
      } else stay.out ||= putOut;
    }
    this.invitations = this.invitations.filter((invitation) => !undone(invitation));
    this.phone = enrolments[0].before;
    this.ownedOnly = true;
  }

  suspend() {
    this.stage = 'suspended';
    for (const { removal } of [...this.stays.values()].flat()) {
      if (removal) removal.held ||= this.now <= removal.until;
    }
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
    const owned = this.owned(request);
    const marks = [...request.vouches]
      .filter(([name]) => this.present(name) || (this.votes(name) && (owned || this.verified(name))))
      .map(([, mark]) => mark);
    const strong = weigh(marks) >= 2 || marks.some((mark) => mark.verified);
    if (this.stage === 'rotated') return owned && strong;
    if (owned) return strong || marks.some((mark) => mark.full);
    return strong && !this.ownedOnly;
  }

  /** What follows from the state alone, without anyone's act. */
  settle() {
    for (const name of this.flags) {
      if (this.votes(name)) continue;
      this.flags.delete(name);
      this.reached.add('a flag ended with its vote');
    }
    if (this.level === 'normal') {
      for (const name of this.names) if (this.waited(name)) this.confirm(name, 'a week');
    }
    const request = this.requests.find((candidate) => this.succeeds(candidate));
    if (request) this.restore(request);
  }

  restore(request: Request) {
    const owned = this.owned(request);
    if (request.fresh) {
      this.enrolments.push({ at: this.now, before: this.phone, phone: ++this.phones });
      this.phone = this.phones;
    }
    if (owned) this.enrolments = [];
    for (const name of this.names.filter((one) => this.votes(one))) {
      const stay = this.stay(name)!;
      if (!stay.confirmed) this.reached.add('a newcomer put out');
      stay.out = !stay.confirmed || (owned && stay.removal !== undefined);
    }
    for (const { removal } of [...this.stays.values()].flat()) {
      if (!removal) continue;
      removal.held = false;
      if (owned) removal.until = -Infinity;
    }
    this.voidAll();
    this.stage = 'open';
    this.ownedOnly = false;
    this.objectors.clear();
    this.invitations = [];
  }
}

/** One result for each step, in the form that `steward drill --json` prints. */
export function playModel({ members, steps }: Drill): Result[] {
  const model = new Model(members);
  return steps.map((step) => model.play(step));
}
