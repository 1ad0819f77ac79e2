/** @import { Player } from "./player.js" */
import { MODES } from "../panels/toolbar.js";
import { REMOTE_KEYS } from "./presenter-remote.js";

/**
 * A board's shortcuts. Keys pressed on the bare page go to the first board, so that Space works without a click.
 * A board that is being presented takes every key.
 * @param {Player} player
 * @param {KeyboardEvent} event
 */
export function handleKey(player, event) {
  const { root, view, context, playback, sidebar, presenting } = player;
  const { target } = event;
  if (event.defaultPrevented || event.altKey || !(target instanceof Element)) return;
  const isOnBarePage = target.contains(root) && target.querySelector(".ss-root") === root;
  if (!presenting && !root.contains(target) && !isOnBarePage) return;
  // Behind a dialog, the page is inert.
  if (root.closest("[inert]")) return;
  // A field keeps its keys, but a clicker must go on working after a choice was made with the mouse.
  const isClicker = presenting && event.key.startsWith("Page");
  if (target.matches("select, textarea, input:not([type=range])") && !isClicker) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const mode = MODES.find((entry) => entry.key === key)?.mode;
  const turn = { PageDown: 1, ArrowDown: 1, PageUp: -1, ArrowUp: -1 }[key];
  if (event.ctrlKey || event.metaKey) {
    if (key !== "z" || event.shiftKey || !(view.editor || view.legal_slides || view.controls)) return;
    context.press("undo");
  } else if (key === "Escape") player.present(false);
  else if (view.editor && mode) context.press("mode", mode);
  else if (presenting && REMOTE_KEYS[key]) player.remote.click(REMOTE_KEYS[key]);
  else if (turn && sidebar.proof.current && sidebar.element.contains(target)) {
    sidebar.proof.turn(turn);
  } else if (key === " " && target.matches("button, summary")) return;
  else if (!player.hasPlayback || !playback.key(key)) return;
  event.preventDefault();
}
