/** Real signatures, from the bytes on the wire to the level. */
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../shared/circles/evaluate.ts';
import { totalWeight } from '../../shared/circles/weights.ts';
import { wireSchema, type Wire } from '../../shared/statement/schema.ts';
import { toWire, trusted, verifyNew, type Statement } from '../../shared/statement/statement.ts';
import { HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { Story } from './story.ts';

const text = (wire: Wire) => JSON.stringify(toWire(wire));

async function received(story: Story, ...extra: string[]) {
  const wires = [...story.statements.map(text), ...extra].flatMap(
    (one) => wireSchema.safeParse(JSON.parse(one)).data ?? [],
  );
  const statements = await verifyNew(wires, story.relay.key, () => undefined);
  const circle = evaluate(statements, story.pins, story.now + SECOND).circles.get(story.owner.id)!;
  return { level: circle.level, weight: totalWeight([...circle.concerns.values()]) };
}

/** One more concern suspends. */
function flagged() {
  const story = new Story({ signed: true });
  const [a, b] = story.people(2);
  return { story, a, b, first: story.vote(a, 'concern') };
}

const UNMOVED = { level: 'flagged', weight: 1 };
const redated = (story: Story, wire: Wire) => text(story.stamp(trusted(wire), story.now + 500));

describe('a second concern', () => {
  it('suspends when it is genuine', async () => {
    const { story, b } = flagged();
    story.vote(b, 'concern');
    expect(await received(story)).toEqual({ level: 'suspended', weight: 2 });
  });

  it('counts for nothing when forged, even with the help of the relay', async () => {
    const { story, a, b, first } = flagged();
    story.vote({ id: b.id, key: a.key }, 'concern');
    story.vote({ id: b.id, key: { key: b.key.key, secret: a.key.secret } }, 'concern');
    const renamed = { ...first, body: { ...first.body, by: b.id, signer: b.key.key } };
    const clear = story.withhold(story.vote(b, 'clear'));
    const turned = { ...clear, body: { ...clear.body, kind: 'concern' } } as Statement;
    expect(await received(story, redated(story, renamed), redated(story, turned))).toEqual(UNMOVED);
  });

  it('counts for nothing when replayed after a clear, also with a new receipt', async () => {
    const { story, a, b, first } = flagged();
    story.wait(MINUTE).vote(a, 'clear');
    story.wait(MINUTE).vote(b, 'concern');
    expect(await received(story, text(first), redated(story, first))).toEqual(UNMOVED);
  });

  it('counts for nothing when an old one gets its first receipt now', async () => {
    const { story, a, b } = flagged();
    const old = story.withhold(story.vote(b, 'concern'));
    story.wait(HOUR).vote(a, 'concern');
    expect(await received(story, redated(story, old))).toEqual(UNMOVED);
  });

  it('is the first again when re-encoded', async () => {
    const { story, first } = flagged();
    const body = Object.fromEntries(Object.entries(first.body).reverse());
    const respelt = JSON.stringify({ ...toWire(first), body }, null, 2)
      .replace('"concern"', '"\\u0063oncern"')
      .replace('"v": 1', '"v": 1.0e0');
    const [again] = await verifyNew(
      [wireSchema.parse(JSON.parse(respelt))],
      story.relay.key,
      () => undefined,
    );
    expect(again.id).toBe(first.id);
    const padded = JSON.stringify({ ...toWire(first), sig: `${first.sig}==` });
    expect(await received(story, respelt, padded)).toEqual(UNMOVED);
  });

  it('counts for nothing from another circle of the same member', async () => {
    const { story, b } = flagged();
    const elsewhere = story.with({ subject: story.person() }, () => story.vote(story.seat(b), 'concern'));
    expect(story.outcome(elsewhere)).toBe('counted');
    const moved = { ...elsewhere, body: { ...elsewhere.body, circle: story.owner.id } };
    expect(await received(story, redated(story, moved))).toEqual(UNMOVED);
  });

  it('counts for nothing from a stranger, a badged stranger or the owner', async () => {
    const { story } = flagged();
    const outsider = story.organisation();
    story.badge(outsider);
    story.votes('concern', story.person(), outsider, story.owner);
    expect(await received(story)).toEqual(UNMOVED);
  });

  it('gains nothing from the badge of an unknown issuer, or a forged one', async () => {
    const { story } = flagged();
    const impostor = story.newKey();
    const pretender = story.shelter({ issuer: impostor });
    story.badge(pretender, { issuer: { key: story.issuer.key, secret: impostor.secret } });
    story.vote(pretender, 'concern');
    story.vouch(pretender, story.request());
    expect(await received(story)).toEqual({ level: 'flagged', weight: 1.5 });
  });

  it('adds no weight from the same organisation, on either of its consoles', async () => {
    const story = new Story({ signed: true });
    const shelter = story.shelter();
    const key = story.newKey();
    story.say(shelter.root, { kind: 'certify-console', console: story.address(key) }, { circle: shelter.id });
    story.votes('concern', shelter, shelter);
    expect(story.outcome(story.vote({ id: shelter.id, key }, 'concern'))).toBe('counted');
    expect(await received(story)).toEqual(UNMOVED);
  });
});

describe('a vote that was signed earlier and dated later', () => {
  it('counts for nothing after a halt', async () => {
    const { story, a, b } = flagged();
    const [c] = story.people(1);
    story.vote(b, 'concern');
    const spare = story.withhold(story.vote(c, 'rotate'));
    story.votes('rotate', a, b, c);
    story.wait(MINUTE).halt();
    story.votes('rotate', a, b);
    expect((await received(story, redated(story, spare))).level).toBe('suspended');
    story.vote(c, 'rotate');
    expect((await received(story)).level).toBe('rotating');
  });

  it('counts for nothing after a restoration of the same phone', async () => {
    const { story, a, b } = flagged();
    const spare = story.withhold(story.vote(b, 'concern'));
    story.enrol([a, b], { key: story.phone });
    story.vote(a, 'concern');
    expect(await received(story, redated(story, spare))).toEqual(UNMOVED);
  });
});
