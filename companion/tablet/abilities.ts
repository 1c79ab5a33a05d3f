/**
 * Sound and the wake lock. WebKit starts neither outside a tap, and Chromium no sound unless a kiosk allows it. So both
 * are tried at the start, whenever they are lost, and inside every tap.
 */
import type { Abilities } from '../../shared/care/calls/tablet.ts';
import { MINUTE, SECOND } from '../../shared/time.ts';

/** Sound that is allowed still takes a moment to start. */
const TO_START = 1.5 * SECOND;

export class BrowserAbilities {
  readonly audio = 'AudioContext' in window ? new AudioContext() : null;
  #state: Abilities = {};
  #lock: WakeLockSentinel | null = null;
  #isSpeechPrimed = false;
  #changed = (): void => undefined;

  get state(): Abilities {
    return this.#state;
  }

  start(changed: () => void): void {
    this.#changed = changed;
    const retry = (): void => this.#prime(false);
    // Never `pointerdown`, which is no gesture on a touch screen.
    for (const type of ['click', 'touchend', 'keydown'])
      addEventListener(type, () => this.#prime(true), { capture: true });
    document.addEventListener('visibilitychange', retry);
    this.audio?.addEventListener('statechange', retry);
    setInterval(retry, MINUTE);
    retry();
  }

  /** Nothing is awaited before the browser is asked, or the tap would be over. */
  #prime(isTouched: boolean): void {
    // The end of a swipe is no tap either.
    const inTap = isTouched && (navigator as Partial<Navigator>).userActivation?.isActive !== false;
    this.#startSound(inTap);
    void this.#holdLock(inTap);
    if (!inTap || this.#isSpeechPrimed || !('speechSynthesis' in window)) return;
    this.#isSpeechPrimed = true;
    speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(' '), { volume: 0 }));
  }

  #startSound(inTap: boolean): void {
    const { audio } = this;
    if (!audio || audio.state === 'running') {
      this.#note('sound', audio ? 'working' : 'unavailable');
      return;
    }
    // While sound is held back this never settles, so the state is looked at instead.
    audio.resume().catch(() => undefined);
    setTimeout(() => {
      if (audio.state !== 'running') this.#failed('sound', inTap);
    }, TO_START);
  }

  async #holdLock(inTap: boolean): Promise<void> {
    if (this.#lock?.released === false) return;
    if (!('wakeLock' in navigator)) {
      this.#note('wakeLock', 'unavailable');
      return;
    }
    try {
      this.#lock = await navigator.wakeLock.request('screen');
      this.#lock.addEventListener('release', () => setTimeout(() => void this.#holdLock(false), SECOND));
      this.#note('wakeLock', 'working');
    } catch {
      this.#failed('wakeLock', inTap);
    }
  }

  /** Once a tap has not helped, the person is not asked for another. */
  #failed(ability: keyof Abilities, inTap: boolean): void {
    this.#note(ability, inTap || this.#state[ability] === 'unavailable' ? 'unavailable' : 'needs-tap');
  }

  #note(ability: keyof Abilities, state: Abilities[keyof Abilities]): void {
    if (this.#state[ability] === state) return;
    this.#state = { ...this.#state, [ability]: state };
    this.#changed();
  }
}
