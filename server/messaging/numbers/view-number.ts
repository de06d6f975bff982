import QRCode from "qrcode";
import type { z } from "zod";
import { DEMO_LIMITS, type Limits } from "#server/messaging/outbox/pacing/limits";
import {
  capacityOf,
  type NumberRecord,
  pauseOf,
} from "#server/messaging/outbox/pacing/number-capacity";
import type { Context } from "#server/platform/context";
import type { Linking, number as numberView } from "#shared/routes/numbers/numbers";
import type { Duties } from "#shared/routes/numbers/system-numbers";
import type { WhatsAppNumber } from "#shared/schema/numbers";
import { isLockedOut } from "./resume-number.ts";

export type ViewedNumber = z.input<typeof numberView> & Duties;

export function viewNumber(ctx: Context, record: NumberRecord, limits: Limits): ViewedNumber {
  const { number, history } = record;
  const now = ctx.clock.now();
  const { warmUpEndsAt, perDay, sentToday } = capacityOf(record, limits, now);
  const pauseReason = pauseOf(number, now);
  return {
    ...number,
    pauseReason,
    pausedUntil: pauseReason && number.pausedUntil,
    canResume: pauseReason !== null && !isLockedOut(number, now),
    warmUpEndsAt,
    exempt: history?.exempt ?? false,
    perDay: Number.isFinite(perDay) && limits !== DEMO_LIMITS ? perDay : null,
    sentToday,
  };
}

export async function viewLinking(ctx: Context, number: WhatsAppNumber): Promise<Linking> {
  const { id, status, stopReason, pairingPhone, pairingRefused } = number;
  const open = (sealed: string | null): string | null =>
    sealed && ctx.secrets.open("linking", sealed);
  const qr = open(number.qr);
  const svg = qr && (await QRCode.toString(qr, { type: "svg", errorCorrectionLevel: "L" }));
  return {
    numberId: id,
    status,
    stopReason,
    qr: svg && `data:image/svg+xml,${encodeURIComponent(svg)}`,
    pairingPhone,
    pairingCode: open(number.pairingCode),
    pairingRefused,
  };
}
