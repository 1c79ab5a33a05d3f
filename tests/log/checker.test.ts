import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LogChecker, type CheckOptions } from '../../shared/log/checker.ts';
import { Erasures } from '../../shared/log/erasures.ts';
import type { ExportHeader, ExportLine } from '../../shared/log/export.ts';
import { chained, exported, leafOf, newSigner, visits } from './sample-log.ts';

const signer = newSigner();
const entries = chained(visits(10));
const { header, lines } = exported(entries, signer);
const everyIndex = lines.map(({ index }) => index);

function faultOf(given: (ExportLine | string)[], head: ExportHeader = header, options: CheckOptions = {}) {
  const checker = new LogChecker(head, options);
  for (const line of given) checker.addText(typeof line === 'string' ? line : JSON.stringify(line));
  return checker.finish().fault;
}
const renumbered = (given: typeof lines) => given.map((line, index) => ({ ...line, index }));
const changed = (index: number, change: object) => ({
  index,
  entry: JSON.stringify({ ...JSON.parse(entries[index]!), ...change }),
});

describe('an honest log', () => {
  it.each([0, 1, 2, 7, 8])('passes with %i entries, against every earlier checkpoint', (size) => {
    const log = exported(entries.slice(0, size), signer);
    for (let earlier = 0; earlier <= size; earlier++) {
      const witnessed = exported(entries.slice(0, earlier), signer).header.checkpoint;
      expect(faultOf(log.lines, log.header, { key: header.key, witnessed })).toBeNull();
    }
  });

  it('passes when its entries say nothing of their place, and then an edit has no index', () => {
    const log = exported(['null', 'plain text', '{"v":3,"index":9}']);
    expect(faultOf(log.lines, log.header)).toBeNull();
    expect(faultOf(log.lines.with(0, { index: 0, entry: '1' }), log.header)).toEqual({
      kind: 'edited',
      index: null,
    });
  });
});

describe('tampering without the key', () => {
  it.each(everyIndex)('locates an edit to any field of entry %i', (index) => {
    const edits = [{ details: {} }, { prev: leafOf('other') }, { prev: 'x' }, { index: 77 }, { v: 3 }];
    for (const line of [...edits.map((edit) => changed(index, edit)), { index, entry: 'not JSON' }]) {
      const fault = faultOf(lines.with(index, line));
      // With its link gone, the last entry leaves two entries that nothing vouches for.
      const unlinked = index === 9 && !/"prev":"[^"]{44}".*"v":1/.test(line.entry);
      expect(fault).toEqual({ kind: 'edited', index: unlinked ? null : index });
    }
  });

  it('names the first of several edits', () => {
    const edited = lines.map((line) =>
      [3, 4, 7].includes(line.index) ? changed(line.index, { time: 0 }) : line,
    );
    expect(faultOf(edited)).toEqual({ kind: 'edited', index: 3 });
  });

  it('is not fooled by links that were made afresh after an edit', () => {
    const forged = exported(chained(visits(6), entries.slice(0, 4)));
    expect(faultOf(forged.lines)).toEqual({ kind: 'edited', index: 9 });
  });

  it.each(everyIndex.slice(0, -1))('names a missing or swapped entry %i, also when renumbered', (index) => {
    const without = lines.toSpliced(index, 1);
    const swapped = lines.toSpliced(index, 2, lines[index + 1]!, lines[index]!);
    for (const given of [without, renumbered(without)])
      expect(faultOf(given)).toEqual({ kind: 'missing', index });
    for (const given of [swapped, renumbered(swapped)])
      expect(faultOf(given)).toEqual({ kind: 'reordered', index });
  });

  it.each(everyIndex)('names a log cut to %i entries, also in the middle of a line', (index) => {
    const kept = lines.slice(0, index);
    expect(faultOf(kept)).toEqual({ kind: 'shortened', index });
    expect(faultOf([...kept, JSON.stringify(lines[index]).slice(0, 20)])).toEqual({
      kind: 'shortened',
      index,
    });
  });

  it('names an added or repeated entry', () => {
    expect(faultOf(exported(chained(visits(1), entries)).lines)).toEqual({ kind: 'edited', index: 10 });
    expect(faultOf(lines.toSpliced(4, 0, lines[3]!))).toEqual({ kind: 'edited', index: 4 });
  });

  it('refuses a line that could show a reader something else', () => {
    const entry = JSON.stringify(entries[2]);
    for (const line of [
      `{"index":2,"entry":"decoy","entry":${entry}}`,
      `{"index":2,"entry":${entry},"note":"decoy"}`,
      `{"index":2,"entry":"decoy","leaf":"${leafOf(entries[2]!)}"}`,
      `{"index":5,"entry":${entry}}`,
    ]) {
      expect(faultOf([...lines.slice(0, 2), line, ...lines.slice(3)])).toEqual({ kind: 'edited', index: 2 });
    }
    const log = exported(['\ufffd']);
    expect(faultOf([{ index: 0, entry: '\ud800' }], log.header)?.kind).toBe('edited');
  });

  it('passes no other selection of its lines', async () => {
    await fc.assert(
      fc.property(fc.shuffledSubarray(lines), (some) => {
        const same = JSON.stringify(some) === JSON.stringify(lines);
        expect(faultOf(renumbered(some)) === null).toBe(same);
      }),
    );
  });

  it('names the wrong key', () => {
    const other = exported(entries);
    const wrong = { kind: 'wrong-key', index: null };
    expect(faultOf(other.lines, other.header, { key: header.key })).toEqual(wrong);
    expect(faultOf(other.lines, other.header, { witnessed: header.checkpoint })).toEqual(wrong);
    expect(faultOf(lines, { ...other.header, key: header.key })).toEqual(wrong);
    expect(faultOf(lines, header, { witnessed: '' })).toEqual(wrong);
    expect(
      faultOf(lines.slice(0, 8), { ...header, checkpoint: header.checkpoint.replace('\n10\n', '\n8\n') }),
    ).toEqual(wrong);
  });
});

describe('tampering with the key', () => {
  const witnessed = header.checkpoint;

  it('shows a cut only against a checkpoint kept elsewhere', () => {
    const cut = exported(entries.slice(0, 8), signer);
    expect(faultOf(cut.lines, cut.header)).toBeNull();
    expect(faultOf(cut.lines, cut.header, { witnessed })).toEqual({ kind: 'shortened', index: 8 });
  });

  it.each([2, 5])('shows a log cut and regrown by %i', (count) => {
    const regrown = exported(chained(visits(count), entries.slice(0, 8)), signer);
    expect(faultOf(regrown.lines, regrown.header, { witnessed })).toEqual({ kind: 'rewritten', index: null });
  });

  it('shows an entry edited and signed again, by its broken link', () => {
    const resigned = exported(entries.with(3, changed(3, { time: 0 }).entry), signer);
    expect(faultOf(resigned.lines, resigned.header)).toEqual({ kind: 'rewritten', index: 3 });
  });
});

describe('erasure', () => {
  const erasure = (ranges: string) => ({ action: 'log.erased', details: { ranges } });
  const log = exported(chained([...visits(6), erasure('0-2,4,8'), ...visits(3)]));
  const erased = (...indexes: number[]) =>
    faultOf(
      log.lines.map(({ index, entry }) =>
        indexes.includes(index) ? { index, leaf: leafOf(entry) } : { index, entry },
      ),
      log.header,
    );

  it('is accepted where a later entry covers it', () => {
    expect(erased(0, 1, 2, 4)).toBeNull();
  });

  it('is refused outside the ranges, after the entry, or with the entry itself gone', () => {
    expect(erased(2, 3, 4)).toEqual({ kind: 'erased-unlogged', index: 3 });
    expect(erased(8)).toEqual({ kind: 'erased-unlogged', index: 8 });
    expect(erased(1, 6)).toEqual({ kind: 'erased-unlogged', index: 1 });
  });

  it('does not excuse a changed hash', () => {
    const given: ExportLine[] = log.lines;
    expect(faultOf(given.with(1, { index: 1, leaf: leafOf('other') }), log.header)).toEqual({
      kind: 'edited',
      index: 1,
    });
  });

  it('agrees with checking every index one by one', async () => {
    const small = fc.nat(30);
    await fc.assert(
      fc.property(fc.uniqueArray(small), fc.array(fc.tuple(small, small, small)), (indexes, logged) => {
        const erasures = new Erasures();
        indexes.sort((a, b) => a - b).forEach((index) => erasures.erased(index));
        for (const [first, last, at] of logged) erasures.logged(`${first}-${last},x`, at);
        const uncovered = indexes.find(
          (index) => !logged.some(([first, last, at]) => first <= index && index <= last && index < at),
        );
        expect(erasures.firstUnlogged()).toBe(uncovered ?? null);
      }),
      { numRuns: 1000 },
    );
  });
});
