import type { CloseReason } from "#server/messaging/manager/channel";
import { PasskeyRequested } from "./patches/end-on-passkey-request.ts";
import { ranOutOfQrCodes } from "./patches/error-texts.ts";

/** Any other code is a lost connection. That includes 500, Baileys' name for all it does not know. */
const REASONS: Record<number, CloseReason> = {
  401: "logged_out",
  402: "banned",
  403: "banned",
  405: "outdated",
  406: "banned",
  411: "logged_out",
  440: "replaced",
  515: "restart",
};

export function closeReason(error: Error | undefined): { reason: CloseReason; detail?: string } {
  if (ranOutOfQrCodes(error)) return { reason: "qr_expired" };
  if (error instanceof PasskeyRequested) return { reason: "passkey" };
  const code = (error as { output?: { statusCode: number } } | undefined)?.output?.statusCode;
  return {
    reason: REASONS[code ?? 0] ?? "lost",
    detail: [code, error?.message].filter(Boolean).join(" "),
  };
}
