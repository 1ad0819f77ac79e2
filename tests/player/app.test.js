import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf, embedOptions, pageAt } from "../../spider_core/player/web/app/address.js";
import { Connection } from "../../spider_core/player/web/app/connection.js";

/** A server that appends each action to a log in the state, after going through `mishaps`. */
function connect(...mishaps) {
  const tab = { page: "play", state: { log: "", gone: "soon" }, queue: [] };
  const troubles = [];
  const post = async ({ state, actions }) => {
    await null;
    const mishap = mishaps.shift();
    if (mishap === "lost") throw new Error("The reply was lost.");
    return mishap ?? { type: "reply", page: "play", changes: { log: state.log + actions.join(""), gone: null } };
  };
  const listeners = { post, needs: () => ({}), pause: async () => {}, onReply: () => {} };
  return { tab, troubles, connection: new Connection(tab, { ...listeners, onTrouble: (one) => troubles.push(one) }) };
}

test("actions arrive once and in order, through lost replies and long tab", async () => {
  const wait = { type: "wait" };
  const { tab, troubles, connection } = connect("lost", wait, "lost");
  await Promise.all([connection.send("a"), connection.send("b"), connection.send("c")]);
  assert.deepEqual(tab, { page: "play", state: { log: "abc" }, queue: [] });
  assert.deepEqual(troubles, ["offline", wait, "offline", null]);
});

test("a refused action does not block the next", async () => {
  const { tab, connection } = connect("refused");
  await Promise.all([connection.send("a"), connection.send("b")]);
  assert.equal(tab.state.log, "b");
});

test("addresses under a sub-path keep their embed options", () => {
  const base = new URL("http://127.0.0.1/spider/");
  const pages = ["/spider", "/spider/Play/", "/spider/nope"].map((path) => pageAt(base, path));
  assert.deepEqual(pages, ["explore", "play", "explore"]);
  const embed = embedOptions("?I=a1&amp;embed=true&embed_options=dark_theme");
  assert.equal(addressOf(base, "play", "", embed), `${base}play?embed=true&embed_options=dark_theme`);
  assert.equal(addressOf(base, "explore", ""), base.href);
});
