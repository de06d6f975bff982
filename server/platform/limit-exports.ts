import { finished } from "node:stream/promises";
import type { Response } from "express";
import { MINUTE } from "#shared/basics/dates";
import { HOST_LIMITS } from "#shared/wedding/host-limits";
import { AppError } from "./errors.ts";

/** What an export uses up is this process's memory and threads, so that is where it is counted. */
const running = new Map<string, number>();
const STALLED_MS = MINUTE;

/** Runs `send`, which ends the response, or throws 429. It counts until the file has left. */
export async function limitExports(
  accountId: string,
  response: Response,
  send: () => Promise<void>,
): Promise<void> {
  const before = running.get(accountId) ?? 0;
  if (before >= HOST_LIMITS.exportsAtOnce) {
    const message = "نجهّز لك ملفات أخرى الآن. يمكن تنزيل هذا الملف بعد أن تكتمل.";
    throw new AppError(429, "too_many_exports", message, { retryAfter: 5 });
  }
  running.set(accountId, before + 1);
  try {
    await send();
    // A phone that loses its signal must not keep its place.
    response.setTimeout(STALLED_MS);
    await finished(response).catch(() => {});
  } finally {
    const left = (running.get(accountId) ?? 1) - 1;
    if (left > 0) running.set(accountId, left);
    else running.delete(accountId);
  }
}
