import { randomBytes } from 'node:crypto';
import { randomText, utf8 } from '../../shared/crypto/bytes.ts';
import { toBase64 } from '../../shared/log/base64.ts';
import { signCheckpoint } from '../../shared/log/checkpoint.ts';
import { entryText } from '../../shared/log/entry.ts';
import { leafHash, nodesToAppend, rootHash, type NodeReader } from '../../shared/log/merkle.ts';
import { verifierKeyOf } from '../../shared/log/note.ts';

export const newSigner = () => ({ name: 'steward/audit/v1/sample', seed: randomBytes(32) });
export const leafOf = (entry: string) => toBase64(leafHash(utf8(entry)));

export function storedTree(leaves: Uint8Array[]): NodeReader {
  const nodes = new Map<string, Uint8Array>();
  const read: NodeReader = (level, index) => nodes.get(`${level}/${index}`)!;
  leaves.forEach((leaf, position) => {
    for (const { level, index, hash } of nodesToAppend(position, leaf, read))
      nodes.set(`${level}/${index}`, hash);
  });
  return read;
}

export const visits = (count: number) =>
  Array.from({ length: count }, () => ({ action: 'alert.beacon', details: { name: 'Zoë Müller' } }));

export function chained(bodies: { action: string; details?: object }[], start: string[] = []): string[] {
  const entries = [...start];
  for (const body of bodies) {
    const prev = entries.length ? leafOf(entries.at(-1)!) : null;
    entries.push(
      entryText(body, { index: entries.length, prev, time: 1_800_000_000_000, salt: randomText(16) }),
    );
  }
  return entries;
}

export function exported(entries: string[], signer = newSigner()) {
  const root = rootHash(entries.length, storedTree(entries.map((entry) => leafHash(utf8(entry)))));
  const checkpoint = signCheckpoint({ origin: signer.name, size: entries.length, root }, signer);
  return {
    header: { checkpoint, key: verifierKeyOf(signer) },
    lines: entries.map((entry, index) => ({ index, entry })),
  };
}
