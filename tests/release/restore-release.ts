import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject } from "vitest";
import { movableClock, startApp } from "../support/app.ts";
import { invatna } from "../support/cli.ts";
import { startCloud } from "../support/cloud-server.ts";
import { createDatabase, query } from "../support/databases.ts";
import { useReceiver } from "../support/receiver.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";

/**
 * Restores a release's backup as an operator would, and starts today's code on it at the moment when
 * it was made. Gives `{app, whatsapp, receiver}`, which are filled in before the first test.
 */
export function useRestoredRelease(release) {
  const restored = { receiver: useReceiver() };
  const stack = new AsyncDisposableStack();
  afterAll(() => stack.disposeAsync());

  beforeAll(async () => {
    const DATA_DIR = await mkdtemp(join(tmpdir(), "invatna-release-"));
    stack.defer(() => rm(DATA_DIR, { recursive: true }));
    const DATABASE_URL = await createDatabase(inject("cluster"), { empty: true });
    const args = ["restore", release.path("backup.gz"), "--keep-queue"];
    expect(await invatna(args, { DATA_DIR, DATABASE_URL })).toMatchObject({ code: 0, stderr: "" });
    // The receiver has a new port in every run.
    await query(DATABASE_URL, "update webhooks set url = $1", [`http://${restored.receiver.host}`]);

    restored.whatsapp = stack.adopt(await startWhatsApp(), (server) => server.stop());
    const cloud = stack.adopt(await startCloud(), (server) => server.stop());
    restored.app = await startApp({
      env: {
        DATA_DIR,
        DATABASE_URL,
        WHATSAPP_WS_URL: restored.whatsapp.url,
        WHATSAPP_CLOUD_URL: cloud.url,
        WEBHOOK_ALLOWED_HOSTS: restored.receiver.host,
      },
      config: { simulated: false },
      clock: movableClock(new Date(release.json("facts.json").madeAt)),
    });
    stack.defer(() => restored.app.stop());
  });
  return restored;
}
