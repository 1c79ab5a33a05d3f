import { base64 } from '@scure/base';
import { utf8 } from './crypto/bytes.ts';

/** An SVG `data:` URL. */
export async function qrCode(text: string): Promise<string> {
  const { toString } = (await import('qrcode')).default;
  const svg = await toString(text, { type: 'svg', errorCorrectionLevel: 'M', margin: 4 });
  return `data:image/svg+xml;base64,${base64.encode(utf8(svg))}`;
}
