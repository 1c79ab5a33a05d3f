/** Plays a drill straight against the rules, with no relay and no envelopes. */
import type { Circle, Seat } from '../../shared/circles/state.ts';
import { beaconPhone } from '../../shared/circles/signals.ts';
import { confirmedVoters, members as membersOf } from '../../shared/circles/weights.ts';
import type { Statement } from '../../shared/statement/statement.ts';
import { DAY, SECOND } from '../../shared/time.ts';
import { secondsOf, type Drill, type Result, type Step } from './model.ts';
import { START, Story, type Actor } from './story.ts';

function perform(story: Story, step: Step, actor: (name?: string) => Actor) {
  const { circle } = story;
  const newest = [...circle.requests.values()].at(-1);
  const request = story.statements.find(({ id }) => id === newest?.id);
  const phone = story.keyFor(circle.phone.address.key);
  const phrase = story.keyFor(circle.recovery!.key);
  switch (step.do) {
    case 'concern':
    case 'clear':
    case 'rotate':
      return story.vote(actor(step.by), step.do, {}, circle);
    case 'vouch':
      return request && story.vouch(actor(step.by), request, step.remote);
    case 'object':
      return newest?.attestation && story.object(actor(step.by), newest.attestation);
    case 'attest':
      return request && story.attest(request);
    case 'reauth':
      return story.reauth(phone);
    case 'halt':
      return story.halt(phrase);
    case 'remove':
      return story.remove(actor(step.member), phone);
    case 'welcome':
      return story.welcome(actor(step.by), actor(step.member));
    case 'admit': {
      const guest = actor(step.member);
      if (membersOf(circle).some(({ member }) => member === guest.id)) return;
      return story.admit(story.accept(guest, story.invite(phone).secret), phone);
    }
    case 'request':
      return story.request({
        key: step.device === 'same' ? phone : undefined,
        phrase: step.phrase ? phrase : undefined,
      });
  }
}

/** A phone sets a new phrase as soon as an owned success has spent the old one. */
function settled(story: Story): Circle {
  const { circle } = story;
  if (circle.phraseSpent) story.replacePhrase();
  return circle;
}

export function playRules({ members, steps }: Drill): { story: Story; results: Result[] } {
  const story = new Story();
  const original = story.circle.phone;
  const beacon = { body: { signer: original.beacon } } as Statement;
  const actors = new Map<string | undefined, Actor>();
  for (const [name, { joinedDaysAgo, badge }] of Object.entries(members)) {
    const member = badge ? story.organisation() : story.person();
    if (badge) story.badge(member, badge === 'expired' ? { expires: START - DAY } : {});
    actors.set(name, story.seat(member, joinedDaysAgo));
  }

  const actor = (name?: string) => actors.get(name) ?? actors.set(name, story.person()).get(name)!;
  const names = (seats: Seat[]) =>
    [...actors].flatMap(([name, { id }]) => (seats.some(({ member }) => member === id) ? name! : [])).sort();

  let duressAlerts = 0;
  let mayHaveMatured = false;
  const results = steps.map((step): Result => {
    story.now = START + secondsOf(step.at) * SECOND;
    if (mayHaveMatured) settled(story);
    // What is signed under duress never leaves the signer's device.
    if (step.duress) duressAlerts++;
    else perform(story, step, actor);
    const circle = settled(story);
    mayHaveMatured = [...circle.requests.values()].some(({ attestation }) => attestation);
    return {
      level: circle.level,
      waiting: circle.requests.size,
      device: circle.phone.address.key === original.address.key ? 'original' : 'new',
      session: !circle.refused.has(original.address.key),
      beacon: beaconPhone(circle, beacon) !== undefined,
      duressAlerts,
      members: names(membersOf(circle)),
      told: names(confirmedVoters(circle, story.now)),
    };
  });
  return { story, results };
}
