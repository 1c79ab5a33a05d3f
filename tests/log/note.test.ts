import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toBase64 } from '../../shared/log/base64.ts';
import { openCheckpoint, signCheckpoint } from '../../shared/log/checkpoint.ts';
import { openNote, parseVerifierKey, signNote, verifierKeyOf } from '../../shared/log/note.ts';
import { readVector, vectorsPresent } from '../vectors.ts';
import { newSigner } from './sample-log.ts';

const signer = newSigner();
const key = verifierKeyOf(signer);
const checkpoint = { origin: signer.name, size: 12, root: new Uint8Array(32).fill(7) };
const note = signCheckpoint(checkpoint, signer);

describe('signed notes', () => {
  it.skipIf(!vectorsPresent)("opens the specification's example", () => {
    const example = readVector('signed-note/example.json');
    expect(openNote(example.note, example.verifierKey)).toBe(example.text);
    expect(() => openNote(example.note.replace('This', 'That'), example.verifierKey)).toThrow('bad-input');
  });

  it('reads back what it signs, with any key', async () => {
    const line = fc.string({ unit: 'grapheme' });
    await fc.assert(
      fc.property(fc.array(line), fc.uint8Array({ minLength: 32, maxLength: 32 }), (lines, seed) => {
        const text = `${lines.join('\n')}\n`;
        const own = { name: 'example.org/log', seed };
        expect(openNote(signNote(text, own), verifierKeyOf(own))).toBe(text);
      }),
    );
  });

  it('refuses a note with any one character changed or dropped', () => {
    for (let at = 0; at < note.length; at++) {
      for (const put of ['', note[at] === 'B' ? 'C' : 'B']) {
        expect(() => openCheckpoint(note.slice(0, at) + put + note.slice(at + 1), key)).toThrow('bad-input');
      }
    }
  });

  it('refuses another key of the same name, and ignores a cosignature', () => {
    const witness = newSigner();
    const cosignature = signCheckpoint(checkpoint, witness).split('\n\n')[1]!;
    expect(() => openCheckpoint(note, verifierKeyOf(witness))).toThrow('bad-input');
    expect(openCheckpoint(note + cosignature, key)).toEqual(checkpoint);
    expect(() => openCheckpoint(note + cosignature.repeat(100), key)).toThrow('bad-input');
  });

  it('refuses malformed keys, names and texts', () => {
    for (const bad of ['', key.slice(0, -1), `${key}\n`, key.replace('sample', 'simple')]) {
      expect(() => parseVerifierKey(bad)).toThrow('bad-input');
    }
    for (const name of ['', 'a b', 'a+b', 'a\u001b[2J', 'a\u202e']) {
      expect(() => verifierKeyOf({ ...signer, name })).toThrow('bad-input');
    }
    for (const text of ['no newline', 'tab\t\n', '\ud800\n'])
      expect(() => signNote(text, signer)).toThrow('bad-input');
  });
});

describe('checkpoints', () => {
  const root = toBase64(checkpoint.root);

  it.each([
    `log\n012\n${root}\n`,
    `log\n-1\n${root}\n`,
    `log\n1e3\n${root}\n`,
    `log\n9007199254740992\n${root}\n`,
    `log\n1\n${root.slice(4)}\n`,
    `\n1\n${root}\n`,
    `log\n1\n${root}\n\nextension\n`,
    'log\n1\n',
  ])('refuses %j although it is signed', (text) => {
    expect(() => openCheckpoint(signNote(text, signer), key)).toThrow('bad-input');
  });

  it('allows extension lines', () => {
    expect(openCheckpoint(signNote(`log\n1\n${root}\nextension\n`, signer), key).size).toBe(1);
  });

  it('does not sign an origin that smuggles in a size and a root', () => {
    expect(() => signCheckpoint({ ...checkpoint, origin: `log\n99\n${root}` }, signer)).toThrow('bad-input');
  });
});
