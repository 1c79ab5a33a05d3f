import { all, readComponents, textOf, unescaped, type Component } from './content-lines.ts';
import type { RawContact } from './contacts.ts';
import { mapped, part, type Job } from './job.ts';
import type { TextPieces } from './pieces.ts';

const partsOf = (card: Component, name: string): string[] =>
  (all(card, name)[0]?.value ?? '').split(/(?<!\\);/).map(unescaped);

function nameOf(card: Component): string {
  const [family, given, middle] = partsOf(card, 'N');
  const names = [textOf(card, 'FN'), [given, middle, family].join(' '), textOf(card, 'NICKNAME')];
  return [...names, ...partsOf(card, 'ORG')].find((name) => name.trim() !== '') ?? '';
}

function contactOf(card: Component): RawContact {
  const labels = new Map(all(card, 'X-ABLABEL').map(({ group, value }) => [group, value]));
  labels.delete('');
  return {
    name: nameOf(card),
    relation: '',
    numbers: all(card, 'TEL').map(({ group, parameters, value }) => ({
      text: unescaped(value),
      label: `${parameters.get('TYPE') ?? ''} ${labels.get(group) ?? ''} ${parameters.has('PREF') ? 'pref' : ''}`,
    })),
    fault: card.finished ? null : 'unfinished',
  };
}

/** Versions 2.1, 3.0 and 4.0. Pictures and links are passed over, and never fetched. */
export function* readVcards(text: TextPieces): Job<RawContact[]> {
  const { children } = yield* part(0, 0.8, readComponents(text));
  const cards = children.filter(({ name }) => name === 'VCARD');
  return yield* part(0.8, 1, mapped(cards, contactOf));
}
