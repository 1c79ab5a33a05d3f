import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Frontier } from '../../shared/log/frontier.ts';
import * as merkle from '../../shared/log/merkle.ts';
import { readVector, vectorsPresent } from '../vectors.ts';
import { storedTree } from './sample-log.ts';

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const bytes = (text: string) => Buffer.from(text, 'base64');
const flipped = (hash: Uint8Array) => hash.map((byte, at) => (at === 31 ? byte ^ 1 : byte));

describe.skipIf(!vectorsPresent)('the RFC 6962 vectors', () => {
  const leaves = (): Uint8Array[] =>
    readVector('merkle-rfc6962/tree.json').leafInputs.map((input: string) =>
      merkle.leafHash(Buffer.from(input, 'hex')),
    );

  it('gives every node and root', () => {
    const tree = readVector('merkle-rfc6962/tree.json');
    const read = storedTree(leaves());
    tree.nodeHashesByLevel.forEach((row: string[], level: number) => {
      expect(row.map((_, index) => hex(read(level, index)))).toEqual(row);
    });
    tree.rootHashesByTreeSize.forEach((root: string, size: number) => {
      expect(hex(merkle.rootHash(size, read))).toBe(root);
    });
  });

  it.each([0, 1, 2, 3, 4])('makes and accepts inclusion proof %i', (number) => {
    const vector = readVector(`merkle-rfc6962/inclusion/${number}-happy-path.json`);
    const proof = (vector.proof ?? []).map(bytes);
    const head = { size: vector.treeSize, root: bytes(vector.root) };
    expect(merkle.verifyInclusion(bytes(vector.leafHash), vector.leafIdx, head, proof)).toBe(true);
    expect(merkle.inclusionProof(vector.leafIdx, head.size, storedTree(leaves())).map(hex)).toEqual(
      proof.map(hex),
    );
  });

  it.each([0, 1, 2, 3, 4])('makes and accepts consistency proof %i', (number) => {
    const { size1, size2, root1, root2, ...vector } = readVector(
      `merkle-rfc6962/consistency/${number}-happy-path.json`,
    );
    const proof = (vector.proof ?? []).map(bytes);
    expect(
      merkle.verifyConsistency(
        { size: size1, root: bytes(root1) },
        { size: size2, root: bytes(root2) },
        proof,
      ),
    ).toBe(true);
    expect(merkle.consistencyProof(size1, size2, storedTree(leaves())).map(hex)).toEqual(proof.map(hex));
  });
});

describe('trees of any size', () => {
  const leaves = Array.from({ length: 300 }, (_, index) => merkle.leafHash(Buffer.from(`entry ${index}`)));
  const read = storedTree(leaves);
  const head = (size: number) => ({ size, root: merkle.rootHash(size, read) });
  const twoSizes = fc
    .integer({ min: 1, max: 300 })
    .chain((to) => fc.tuple(fc.integer({ min: 1, max: to }), fc.constant(to)));

  function byDefinition(part: Uint8Array[]): Uint8Array {
    if (part.length === 1) return part[0]!;
    let split = 1;
    while (split * 2 < part.length) split *= 2;
    const halves = [part.slice(0, split), part.slice(split)].map(byDefinition);
    return createHash('sha256')
      .update(Buffer.concat([Buffer.of(1), ...halves]))
      .digest();
  }

  function corruptions(proof: Uint8Array[]): Uint8Array[][] {
    return [
      [...proof, leaves[0]!],
      [leaves[0]!, ...proof],
      ...proof.flatMap((hash, at) => [
        proof.with(at, flipped(hash)),
        proof.with(at, hash.subarray(1)),
        proof.toSpliced(at, 1),
      ]),
    ];
  }

  it('has the same root stored, incrementally and by definition', () => {
    const frontier = new Frontier();
    expect(hex(frontier.root())).toBe(hex(head(0).root));
    leaves.forEach((leaf, index) => {
      frontier.append(leaf);
      const root = hex(byDefinition(leaves.slice(0, index + 1)));
      expect([hex(frontier.root()), hex(head(index + 1).root)]).toEqual([root, root]);
    });
  });

  it('accepts an inclusion proof, and no corruption of it', async () => {
    await fc.assert(
      fc.property(twoSizes, ([count, size]) => {
        const index = count - 1;
        const leaf = leaves[index]!;
        const proof = merkle.inclusionProof(index, size, read);
        expect(merkle.verifyInclusion(leaf, index, head(size), proof)).toBe(true);
        expect(merkle.verifyInclusion(flipped(leaf), index, head(size), proof)).toBe(false);
        for (const other of [index - 1, index + 1, index + 0.5, index + 2 ** 32]) {
          expect(merkle.verifyInclusion(leaf, other, head(size), proof)).toBe(false);
        }
        for (const bad of corruptions(proof))
          expect(merkle.verifyInclusion(leaf, index, head(size), bad)).toBe(false);
      }),
    );
  });

  it('accepts a consistency proof, and no corruption of it', async () => {
    await fc.assert(
      fc.property(twoSizes, ([from, to]) => {
        const [older, newer] = [head(from), head(to)];
        const proof = merkle.consistencyProof(from, to, read);
        expect(merkle.verifyConsistency(older, newer, proof)).toBe(true);
        expect(merkle.verifyConsistency({ ...older, root: flipped(older.root) }, newer, proof)).toBe(false);
        expect(merkle.verifyConsistency(older, { ...newer, root: flipped(newer.root) }, proof)).toBe(false);
        expect(merkle.verifyConsistency(newer, older, proof)).toBe(from === to);
        for (const bad of corruptions(proof)) expect(merkle.verifyConsistency(older, newer, bad)).toBe(false);
      }),
    );
  });

  it('lets anything extend the empty tree, but only the real one', () => {
    expect(merkle.verifyConsistency(head(0), head(5), [])).toBe(true);
    expect(merkle.verifyConsistency(head(0), head(0), [])).toBe(true);
    expect(merkle.verifyConsistency(head(0), head(5), [leaves[0]!])).toBe(false);
    expect(merkle.verifyConsistency({ ...head(1), size: 0 }, head(5), [])).toBe(false);
    expect(merkle.verifyConsistency(head(0), { ...head(1), size: 0 }, [])).toBe(false);
  });

  it.each([-1, 1.5, NaN, Infinity, 2 ** 53])('refuses the size %d', (size) => {
    expect(merkle.verifyConsistency(head(1), { ...head(1), size }, [])).toBe(false);
    expect(() => merkle.consistencyProof(1, size, read)).toThrow('bad-input');
    expect(() => merkle.inclusionProof(0, size, read)).toThrow('bad-input');
  });

  it('works beyond 2^32 leaves', () => {
    const levels = [leaves[0]!];
    while (levels.length < 53) levels.push(merkle.nodeHash(levels.at(-1)!, levels.at(-1)!));
    const uniform: merkle.NodeReader = (level) => levels[level]!;
    const [older, newer] = [2 ** 33 + 5, 2 ** 53 - 1].map((size) => ({
      size,
      root: merkle.rootHash(size, uniform),
    }));
    expect(
      merkle.verifyConsistency(older!, newer!, merkle.consistencyProof(older!.size, newer!.size, uniform)),
    ).toBe(true);
  });
});
