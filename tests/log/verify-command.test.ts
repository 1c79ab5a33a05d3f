import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { UsageError, readText } from '../../cli/read-text.ts';
import { run } from '../../cli/verify.ts';
import { MAX_LINE_LENGTH, formatLine } from '../../shared/log/export.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { chained, exported, newSigner, visits } from './sample-log.ts';

const signer = newSigner();
// Long enough to be read in several chunks.
const entries = chained(visits(700));
const log = exported(entries, signer);
const textOf = ({ header, lines }: typeof log) => [header, ...lines].map(formatLine).join('');
const text = textOf(log);

function saved(content: string | Buffer): string {
  const path = join(scratchFolder(), 'file');
  writeFileSync(path, content);
  return path;
}

async function verify(...args: string[]) {
  const streams = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    const status = await run(args);
    const [out, err] = streams.map((spy) => spy.mock.calls.map(([chunk]) => chunk).join(''));
    return { status, out: out!, err: err! };
  } finally {
    streams.forEach((spy) => spy.mockRestore());
  }
}

const FORMS: Record<string, (plain: string) => string | Buffer> = {
  'a byte-order mark': (plain) => `\ufeff${plain}`,
  'UTF-16': (plain) => Buffer.from(`\ufeff${plain}`, 'utf16le'),
  'big-endian UTF-16': (plain) => Buffer.from(`\ufeff${plain}`, 'utf16le').swap16(),
  'UTF-16 and no mark': (plain) => Buffer.from(plain, 'utf16le'),
  CRLF: (plain) => plain.replaceAll('\n', '\r\n'),
  'trailing blank lines': (plain) => `${plain}\n \n\n`,
  'no last newline': (plain) => plain.trimEnd(),
};

describe('steward verify', () => {
  it('says what a bare pass does not prove', async () => {
    const { status, out } = await verify(saved(text));
    expect(status).toBe(0);
    expect(out).toMatch(/^OK: 700 entries[^]*Give --key[^]*Give --checkpoint/);
    expect((await verify(saved(text), '--key', ` ${log.header.key}\n`)).out).not.toContain('--key');
  });

  it.each(Object.keys(FORMS))('gives the same result for files with %s', async (form) => {
    const check = (save: (plain: string) => string | Buffer, content: string) =>
      verify(saved(save(content)), '--checkpoint', saved(save(log.header.checkpoint)), '--json');
    for (const [content, status] of [
      [text, 0],
      [text.replace('Zoë', 'Zoe'), 1],
    ] as const) {
      const plain = await check(String, content);
      expect(plain.status).toBe(status);
      expect(await check(FORMS[form]!, content)).toEqual(plain);
    }
  });

  it('names a fault, in words and as JSON', async () => {
    const path = saved(textOf({ ...log, lines: log.lines.toSpliced(5, 1) }));
    expect(await verify(path)).toEqual({
      status: 1,
      out: 'FAILED (missing): Entry 5 is not in the file.\n',
      err: '',
    });
    expect(JSON.parse((await verify(path, '--json')).out)).toMatchObject({
      ok: false,
      fault: { kind: 'missing', index: 5 },
    });
  });

  it('says so when a line has lost its form', async () => {
    const { status, out } = await verify(saved(text.replace('{"index":2,', '{"index":"2",')));
    expect([status, out]).toEqual([1, expect.stringContaining('line for entry 2 is not as exported')]);
  });

  it('holds the file to the key and the checkpoint', async () => {
    const cut = saved(textOf(exported(entries.slice(0, 8), signer)));
    expect((await verify(cut, '--checkpoint', saved(log.header.checkpoint))).out).toMatch(
      /shortened.*8 entries.*700/,
    );
    expect((await verify(cut, '--key', exported([]).header.key)).out).toContain('wrong-key');
  });

  it.each<[string, () => string[]]>([
    ['Name one', () => []],
    ['Name one', () => [saved(text), saved(text)]],
    ['Unknown option', () => [saved(text), '--kye']],
    ['does not exist', () => [join(scratchFolder(), 'absent')]],
    ['is a folder', () => [scratchFolder()]],
    ['is empty', () => [saved('\n')]],
    ['not an audit log export', () => [saved('index,entry\n')]],
    ['not UTF-8', () => [saved(Buffer.from(text, 'latin1'))]],
    ['too long', () => [saved(text + 'x'.repeat(MAX_LINE_LENGTH + 1))]],
    ['not a verifier key', () => [saved(text), '--key', '']],
    ['not a checkpoint', () => [saved(text), '--checkpoint', saved('')]],
    ['too large', () => [saved(text), '--checkpoint', saved(text)]],
  ])('exits with 2 and says "%s"', async (words, args) => {
    const error = expect.stringContaining(words);
    expect(await verify(...args())).toEqual({ status: 2, out: '', err: error });
    const { status, out } = await verify(...args(), '--json');
    expect([status, JSON.parse(out)]).toEqual([2, { ok: false, error }]);
  });

  it('has help', async () => {
    expect(await verify('--help')).toMatchObject({
      status: 0,
      out: expect.stringContaining('Usage: steward verify'),
    });
  });
});

describe('readText', () => {
  it.each(['', 'x', 'Zoë 🙂'])('reads %j up to the limit and no further', async (content) => {
    const size = Buffer.byteLength(content);
    expect(await readText(saved(content), size)).toBe(content);
    await expect(readText(saved(`${content}x`), size)).rejects.toBeInstanceOf(UsageError);
  });
});
