import { open } from "node:fs/promises";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import type { z } from "zod";
import { OperatorError } from "#server/platform/errors";
import { type Entry, entry, type Header, header } from "./format.ts";

/** Reading `entries` to the end throws when the file is damaged or cut short. */
export async function readBackup(
  stack: AsyncDisposableStack,
  path: string,
): Promise<{ header: Header; entries: AsyncGenerator<Entry> }> {
  const file = stack.use(await open(path));
  // A failure reaches the line reader through the last stream.
  const input = pipeline(file.createReadStream(), createGunzip(), () => {});
  stack.defer(() => void input.destroy());
  const lines = createInterface({ input })[Symbol.asyncIterator]();

  async function next<Value>(schema: z.ZodType<Value>, fault: string): Promise<Value> {
    try {
      return schema.parse(JSON.parse((await lines.next()).value ?? ""));
    } catch {
      throw new OperatorError(`${path} ${fault}. Nothing was restored.`);
    }
  }

  async function* entries(): AsyncGenerator<Entry> {
    for (;;) {
      const read = await next(entry, "is damaged or cut short");
      if ("end" in read) break;
      yield read;
    }
    // Gzip's checksum comes last.
    await lines.next().catch(() => {
      throw new OperatorError(`${path} is damaged. Nothing was restored.`);
    });
  }

  return {
    header: await next(header, "is not an Invatna backup, or is damaged"),
    entries: entries(),
  };
}
