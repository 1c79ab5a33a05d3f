/** Chimes, and reading aloud. */
import type { Settings } from '../../shared/care/settings.ts';
import { careWords } from '../../shared/messages/care/index.ts';

/** In hertz. Low notes, since age takes the high ones first. */
const NOTES = [523, 392];
const NOTE_SECONDS = 0.6;

/** By prompt: what is being read, or waits its turn. */
const reading = new Map<string, SpeechSynthesisUtterance>();

function chime(context: AudioContext, volume: number): void {
  for (const [place, frequency] of NOTES.entries()) {
    const start = context.currentTime + place * NOTE_SECONDS;
    const tone = new OscillatorNode(context, { frequency });
    const gain = new GainNode(context);
    gain.gain.setValueAtTime(volume, start).exponentialRampToValueAtTime(0.001, start + 2 * NOTE_SECONDS);
    tone.connect(gain).connect(context.destination);
    tone.start(start);
    tone.stop(start + 2 * NOTE_SECONDS);
  }
}

function read(key: string, { text, volume, lang }: { text: string; volume: number; lang: string }): void {
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), { volume, lang, rate: 0.85 });
  utterance.onend = utterance.onerror = () => reading.get(key) === utterance && reading.delete(key);
  reading.set(key, utterance);
  speechSynthesis.speak(utterance);
}

/** Two soft notes and, if it is switched on, the words of each prompt in turn. */
export function announce(
  audio: AudioContext | null,
  settings: Settings,
  prompts: { key: string; text: string }[],
): void {
  const volume = Math.max(settings['sound.volume'], settings['sound.floor']) / 100;
  if (volume === 0 || prompts.length === 0) return;
  if (audio?.state === 'running') chime(audio, volume);
  if (!settings['sound.readAloud'] || !('speechSynthesis' in window)) return;
  const lang = careWords(settings['person.language']).locale;
  for (const { key, text } of prompts) read(key, { text, volume, lang });
}

/** A dose that has just been taken must not be asked for by a voice that was still on its way to it. */
export function readOnly(keys: string[]): void {
  const waiting = [...reading];
  if (waiting.every(([key]) => keys.includes(key))) return;
  reading.clear();
  speechSynthesis.cancel();
  for (const [key, utterance] of waiting) if (keys.includes(key)) read(key, utterance);
}
