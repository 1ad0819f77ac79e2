/** @import { Player } from "./player.js" */

/**
 * The keys that a presenter's remote (a clicker) sends, and which way each goes.
 * @type {Record<string, number | undefined>}
 */
export const REMOTE_KEYS = { PageDown: 1, ArrowDown: 1, ArrowRight: 1, PageUp: -1, ArrowUp: -1, ArrowLeft: -1 };

/** Steps through the proof if it is open, or else the slides. Past either end, it presses the view's button for that. */
export class PresenterRemote {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** Clicks that wait for the server's reply, since their meaning depends on it. @type {number[]} */
    this.queue = [];
  }

  /** @param {number} direction 1 or -1 */
  click(direction) {
    this.queue.push(direction);
    this.applyQueued();
  }

  applyQueued() {
    while (this.queue.length && !this.player.pending.length) this.step(this.queue.shift() ?? 0);
  }

  /** @param {number} direction */
  step(direction) {
    const { view, context, playback, sidebar, hasPlayback } = this.player;
    const { proof } = sidebar;
    const step = playback.step + direction;
    const button = direction > 0 ? view.presentation?.next : view.presentation?.previous;
    if (proof.turn(direction)) return;
    if (!proof.current && hasPlayback && step >= 0 && step <= playback.length) playback.seek(step);
    else if (button && !button.disabled) {
      proof.rewind();
      context.press(button.name, button.value);
    }
  }
}
