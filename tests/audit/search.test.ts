import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { searchSql } from '../../main/core/audit/search.ts';
import type { Input } from '../../shared/ipc/contract.ts';
import { EVERYTHING, START, fact, idOf, practiceLog } from './sample-facts.ts';

describe('searching for words', () => {
  const names = ['Zoë Müller', 'Łucja Strauß', "Niamh O'Brien", 'Ольга Ёлкина', '李小龙', 'Near Or-Not'];
  const { log } = practiceLog();
  for (const name of names) log.append(fact('alert.beacon', name));
  const found = (text: string) =>
    log.search({ ...EVERYTHING, text }).rows.map(({ entry }) => entry?.person?.name);

  it.each([
    ['zoe', 0],
    [' MULL  zo ', 0],
    ['Zoe\u0308', 0],
    ['ｚｏｅ', 0],
    ['beac zoë', 0],
    ['lucja strauss', 1],
    ['o’bri', 2],
    ['елкина', 3],
    ['李', 4],
    ['NEAR(or NOT', 5],
  ])('finds %j', (text, index) => {
    expect(found(text)).toEqual([names[index]]);
  });

  it.each([
    '*',
    '"',
    'zoe OR niamh',
    'words:zoe',
    'tags:616c',
    '616c',
    "'; DROP TABLE audit_entries; --",
    '%',
    '\0',
  ])('takes %j as text', (text) => {
    expect(found(text)).toEqual([]);
  });

  it('never fails on what is typed', async () => {
    await fc.assert(
      fc.property(
        fc.oneof(fc.string({ maxLength: 200 }), fc.string({ unit: 'binary', maxLength: 200 })),
        (text) => {
          expect(names).toEqual(expect.arrayContaining(found(text)));
        },
      ),
      { numRuns: 500 },
    );
  });
});

describe('filters and pages', () => {
  const { log, vault, clock } = practiceLog();
  const all = Array.from({ length: 600 }, (_, index) => ({
    index,
    // The clock goes back twice.
    time: START + (index % 250),
    // Zora is rare among the newest entries, and common among the oldest.
    name: index % (index < 200 ? 2 : 97) === 0 ? 'Zora' : ['Maya', 'Ines', 'Noor'][index % 3]!,
    group: index % 2 ? 'alerts' : 'signing',
  }));
  for (const { time, name, group } of all) {
    clock.now = time;
    log.append(fact(group === 'alerts' ? 'alert.beacon' : 'signed.clear', name));
  }
  const time = fc.option(fc.integer({ min: START - 5, max: START + 255 }), { freq: 2 });
  const queries: fc.Arbitrary<Input<'audit.search'>> = fc.record({
    text: fc.constantFrom('', 'for', 'maya', 'zor'),
    group: fc.constantFrom(null, 'alerts', 'staff'),
    person: fc.constantFrom(null, idOf('Maya'), idOf('Ines')),
    from: time,
    to: time,
    before: fc.constant(null),
  });

  it('gives what filtering by hand gives, newest first, 100 at a time', async () => {
    await fc.assert(
      fc.property(queries, (query) => {
        const expected = all.filter(
          (row) =>
            (query.text !== 'maya' || row.name === 'Maya') &&
            (query.text !== 'zor' || row.name === 'Zora') &&
            [null, row.group].includes(query.group) &&
            [null, idOf(row.name)].includes(query.person) &&
            row.time >= (query.from ?? 0) &&
            row.time < (query.to ?? Infinity),
        );
        const pages = [log.search(query)];
        while (pages.at(-1)!.next !== null) pages.push(log.search({ ...query, before: pages.at(-1)!.next }));
        expect(pages.flatMap(({ rows }) => rows.map(({ index }) => index))).toEqual(
          expected.map(({ index }) => index).reverse(),
        );
        expect(pages).toHaveLength(Math.max(1, Math.ceil(expected.length / 100)));
      }),
      { numRuns: 300 },
    );
  });

  it('never sorts or scans the whole table', async () => {
    await fc.assert(
      fc.property(queries, (query) => {
        const plan = vault.db
          .prepare(`EXPLAIN QUERY PLAN ${searchSql(query, query.text !== '')}`)
          .all({ ...query, first: 0, last: 9, match: 'x' });
        expect(JSON.stringify(plan)).not.toMatch(/TEMP B-TREE|SCAN audit_entries/);
      }),
    );
  });

  it('shows an erased entry as such, and a damaged one as damage', () => {
    const sample = practiceLog();
    sample.log.append(fact('alert.beacon'));
    const { leaf } = sample.log.search(EVERYTHING).rows[0]!;
    sample.vault.db.exec('UPDATE audit_entries SET entry = NULL');
    expect(sample.log.search(EVERYTHING)).toEqual({
      rows: [{ index: 0, entry: null, leaf }],
      next: null,
      size: 1,
    });
    sample.vault.db.exec("UPDATE audit_entries SET entry = '{}'");
    expect(() => sample.log.search(EVERYTHING)).toThrow('vault-damaged');
  });
});
