import type { CloseReason } from "../channel.ts";

/** Any other code is a lost connection. That includes 500, Baileys' name for all it does not know. */
const REASONS: Record<number, CloseReason> = {
  401: "logged_out",
  403: "banned",
  405: "outdated",
  411: "logged_out",
  440: "replaced",
  515: "restart",
};

export function closeReason(error: Error | undefined): { reason: CloseReason; detail?: string } {
  const code = (error as { output?: { statusCode: number } } | undefined)?.output?.statusCode;
  // Running out of QR codes shares 408 with every other time-out.
  if (error?.message === "QR refs attempts ended") return { reason: "qr_expired" };
  return {
    reason: REASONS[code ?? 0] ?? "lost",
    detail: [code, error?.message].filter(Boolean).join(" "),
  };
}
