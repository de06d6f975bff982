import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { silenceLibsignal } from "#server/messaging/channels/baileys/patches/silence-libsignal";

test("libsignal still prints a session's private keys, unless it is silenced", async () => {
  const script = `
    import libsignal from "libsignal";
    const close = () => new libsignal.SessionRecord().closeSession({ indexInfo: { closed: -1 }, privKey: 1 });
    close();
    (await import(process.argv[1])).silenceLibsignal();
    console.info("silenced");
    close();`;
  const patch = import.meta.resolve("#server/messaging/channels/baileys/patches/silence-libsignal");
  const args = ["--input-type=module", "-e", script, patch];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  expect(stdout).toMatch(/^Closing session: .*privKey.*\nsilenced\n$/s);
});

test("silencing twice adds no second filter", () => {
  silenceLibsignal();
  const { info } = console;
  silenceLibsignal();
  expect(console.info).toBe(info);
});
