import { all, readComponents, textOf, unescaped, type Component, type Property } from './content-lines.ts';
import type { RawContact } from './contacts.ts';
import { mapped, part, type Job } from './job.ts';
import type { TextPieces } from './pieces.ts';

const partsOf = (property: Property | undefined): string[] =>
  (property?.value ?? '').split(/(?<!\\);/).map(unescaped);

/** From 1, the most preferred, to 100. Before version 4 it is a `TYPE`, with no number. */
function preferenceOf({ parameters }: Property): number | undefined {
  const given = parameters.get('PREF');
  if (given !== undefined) return Number.parseInt(given) || 1;
  return /\bPREF\b/i.test(parameters.get('TYPE') ?? '') ? 1 : undefined;
}

function nameOf(card: Component): string {
  const [family, given, middle] = partsOf(all(card, 'N')[0]);
  const full = all(card, 'FN').sort((a, b) => (preferenceOf(a) ?? 101) - (preferenceOf(b) ?? 101));
  const names = [
    ...full.map(({ value }) => unescaped(value)),
    [given, middle, family].join(' '),
    textOf(card, 'NICKNAME'),
  ];
  return [...names, ...partsOf(all(card, 'ORG')[0])].find((name) => name.trim() !== '') ?? '';
}

function contactOf(card: Component): RawContact {
  const labels = new Map(all(card, 'X-ABLABEL').map(({ group, value }) => [group, value]));
  labels.delete('');
  const labelOf = ({ group, parameters }: Property): string =>
    `${parameters.get('TYPE') ?? ''} ${labels.get(group) ?? ''}`;
  // Apple gives the country's two letters beside its name.
  const codes = new Map(all(card, 'X-ABADR').map(({ group, value }) => [group, value]));
  const addresses = all(card, 'ADR').map((one) => ({
    country: partsOf(one)[6]?.trim() || (one.parameters.get('CC') ?? codes.get(one.group) ?? ''),
    label: labelOf(one),
  }));
  return {
    name: nameOf(card),
    relation: '',
    numbers: all(card, 'TEL').map((one) => {
      const context = one.parameters.get('PHONE-CONTEXT');
      const text = `${unescaped(one.value)}${context ? `;phone-context=${context}` : ''}`;
      return { text, label: labelOf(one), preference: preferenceOf(one), addresses };
    }),
    fault: card.finished ? null : 'unfinished',
  };
}

/** Versions 2.1, 3.0 and 4.0. Pictures and links are passed over, and never fetched. */
export function* readVcards(text: TextPieces): Job<RawContact[]> {
  const { children } = yield* part(0, 0.8, readComponents(text));
  const cards = children.filter(({ name }) => name === 'VCARD');
  return yield* part(0.8, 1, mapped(cards, contactOf));
}
