import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf, embedOptions, normalAddress, pageAt, queryOf } from "../../spider_core/player/web/app/address.js";
import { Connection } from "../../spider_core/player/web/app/connection.js";

/** A server that appends each action to a log in the state, after going through `mishaps`. It refuses "bad". */
function connect(...mishaps) {
  const tab = { page: "play", state: { log: "", gone: "soon" }, queue: [] };
  const troubles = [];
  const post = async ({ state, actions }) => {
    await null;
    if (actions.includes("bad")) return { type: "refused" };
    if (actions.join("").length > 1e6) return { type: "proxy", status: 413 };
    return (
      mishaps.shift() ?? { type: "reply", page: "play", changes: { log: state.log + actions.join(""), gone: null } }
    );
  };
  const listeners = { post, beforeRequest: () => ({}), pause: async () => {}, onReply: () => {} };
  const onTrouble = (trouble) => troubles.push(trouble?.type);
  return { tab, troubles, connection: new Connection(tab, { ...listeners, onTrouble }) };
}

test("actions arrive once and in order, through lost replies, long work and any error from a proxy", async () => {
  const errors = [200, 401, 405, 413, 429, 500, 522].map((status) => ({ type: "proxy", status }));
  const mishaps = [{ type: "offline" }, { type: "wait" }, ...errors, { type: "outdated" }];
  const { tab, troubles, connection } = connect(...mishaps);
  await Promise.all([..."abc"].map((action) => connection.send(action)));
  assert.deepEqual(tab, { page: "play", state: { log: "abc" }, queue: [] });
  assert.deepEqual(troubles, [...mishaps.map(({ type }) => type), undefined]);
});

for (const bad of ["bad", "x".repeat(2e6)]) {
  test(`a refused action of ${bad.length} letters is dropped alone, and the user is told`, async () => {
    const { tab, troubles, connection } = connect();
    await Promise.all(["a", "b", bad, "c", "d"].map((action) => connection.send(action)));
    assert.deepEqual([tab.state.log, tab.queue, troubles.at(-1)], ["abcd", [], "refused"]);
    await connection.send("e");
    assert.equal(troubles.at(-1), undefined);
  });
}

test("an address is read under a sub-path, with a frame's options and a host's fields", () => {
  const base = new URL("http://127.0.0.1/spider/");
  const at = (address) => new URL(address, base);
  const pages = ["/spider", "Play/", "nope", "?page=check", "play?page=explore"].map((path) => pageAt(base, at(path)));
  assert.deepEqual(pages, ["explore", "play", "explore", "check", "explore"]);
  const url = at("?page=play&I=a1,b1&amp;embed=true&embed_options=dark_theme&__theme=light&claim=why?");
  assert.equal(addressOf("play", "", embedOptions(url)), "play?embed=true&embed_options=dark_theme");
  assert.equal(queryOf(url), "I=a1,b1&claim=why?");
  assert.equal(normalAddress(base, url), normalAddress(base, at("play?I=a1%2Cb1&claim=why%3F")));
  assert.equal(addressOf("explore", ""), "");
});
