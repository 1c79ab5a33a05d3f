/** Looks into every client of a drill, and compares what it holds with what it should. */
import { isLive, type Circle } from '../circles/state.ts';
import { confirmedVoters, members } from '../circles/weights.ts';
import { isVote } from '../statement/kinds.ts';
import type { Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { Company } from './steps.ts';

/** What the phone must agree on. It knows of no flag, and so not who is confirmed. */
function roster(circle: Circle | undefined): string {
  return JSON.stringify(
    circle && [
      circle.phone.address.key,
      circle.restorations.at(-1)?.id,
      members(circle).map(({ member }) => member),
    ],
  );
}

function gist(circle: Circle | undefined, now: Time): string {
  const told = circle && confirmedVoters(circle, now).map(({ member }) => member);
  return JSON.stringify([roster(circle), circle?.level, [...(circle?.requests.keys() ?? [])], told]);
}

export class Inspector {
  readonly #company: Company;
  /** An undo can take a seat away, so the circle alone does not say who has ever been confirmed. */
  readonly #everConfirmed = new Set<string>();
  readonly #everRestored = new Set<string>();

  constructor(company: Company) {
    this.#company = company;
  }

  noteState(): void {
    for (const { id } of this.#company.resident.circle.restorations) this.#everRestored.add(id);
    for (const { member, confirmed } of this.#company.resident.circle.seats)
      if (confirmed) this.#everConfirmed.add(member);
  }

  faults(): string[] {
    const { cast, resident } = this.#company;
    const { circle } = resident;
    const now = cast.venue.clock();
    const told = confirmedVoters(circle, now).map(({ member }) => member);
    const isConfirmedVote = ({ circle: about, body, time }: Statement): boolean => {
      const seat = circle.seats.findLast(({ member, joinedAt }) => member === body.by && joinedAt <= time);
      return about === circle.id && isVote(body.kind) && (seat?.confirmed?.time ?? Infinity) <= time;
    };

    const faults: string[] = [];
    for (const [name, { id, client }] of this.#company.members) {
      const held = client.find(resident.id)?.truth;
      if (told.includes(id) && gist(held?.circle, now) !== gist(circle, now))
        faults.push(`${name} disagrees with the observer`);
      if (!this.#everConfirmed.has(id) && held?.statements.some(isConfirmedVote))
        faults.push(`${name} was never confirmed, and holds a confirmed member's vote`);
    }
    const isRestored = circle.restorations.length > 0 && isLive(circle);
    if (isRestored && roster(resident.current.replica.truth.circle) !== roster(circle))
      faults.push('the restored phone lacks its circle');
    for (const { client, replica } of resident.phones) {
      const believed = replica.truth.circle?.restorations.at(-1);
      const isTrue = believed && this.#everRestored.has(believed.id);
      if (believed?.phone.address.key === client.address.key && !isTrue)
        faults.push('a phone takes itself for restored, and is not');
    }
    return faults;
  }
}
