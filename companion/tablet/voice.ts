import type { AgendaItem } from '../../shared/care/agenda.ts';
import type { Settings } from '../../shared/care/settings.ts';
import { careWords } from '../../shared/messages/care/index.ts';

/** In hertz. Low notes, since age takes the high ones first. */
const NOTES = [523, 392];
const NOTE_SECONDS = 0.6;

let audio: AudioContext | undefined;

/** Two soft notes and, if it is switched on, the reminder's words. */
export function announce(settings: Settings, { reminder }: AgendaItem): void {
  const volume = Math.max(settings['sound.volume'], settings['sound.floor']) / 100;
  if (volume === 0) return;
  const context = (audio ??= new AudioContext());
  // A browser holds sound back until it is touched, unless the kiosk allows it.
  void context.resume();
  for (const [place, frequency] of NOTES.entries()) {
    const start = context.currentTime + place * NOTE_SECONDS;
    const tone = new OscillatorNode(context, { frequency });
    const gain = new GainNode(context);
    gain.gain.setValueAtTime(volume, start).exponentialRampToValueAtTime(0.001, start + 2 * NOTE_SECONDS);
    tone.connect(gain).connect(context.destination);
    tone.start(start);
    tone.stop(start + 2 * NOTE_SECONDS);
  }
  if (!settings['sound.readAloud'] || !('speechSynthesis' in window)) return;
  const lang = careWords(settings['person.language']).locale;
  speechSynthesis.cancel();
  speechSynthesis.speak(
    Object.assign(new SpeechSynthesisUtterance(reminder.text), { volume, lang, rate: 0.85 }),
  );
}
