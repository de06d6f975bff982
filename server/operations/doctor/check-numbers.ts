import { and, eq, isNotNull } from "drizzle-orm";
import { queueHealth } from "#server/messaging/numbers/admin/queue-health";
import { pauseOf } from "#server/messaging/outbox/pacing/number-capacity";
import { ownedBy, readNumbers } from "#server/messaging/outbox/pacing/number-records";
import type { Context } from "#server/platform/context";
import { numbers } from "#shared/schema/numbers";
import type { Finding } from "./finding.ts";

/** Reads what the workers have recorded. It never dials WhatsApp itself. */
export async function checkNumbers(ctx: Context): Promise<Finding[]> {
  const findings: Finding[] = [];
  const report = (level: Finding["level"], text: string): void => {
    findings.push({ level, topic: "numbers", text });
  };
  const health = await queueHealth(ctx);
  if (health.workers > 0) report("ok", `Workers running: ${health.workers}.`);
  else
    report("fail", "No worker is running, so nothing is sent. Start one with ROLE=all or worker.");

  for (const { number } of await readNumbers(ctx, and(ownedBy(null), isNotNull(numbers.phone)))) {
    const trouble = number.stopReason ?? pauseOf(number, ctx.clock.now());
    const state = trouble ? `${number.status} (${trouble})` : number.status;
    report(state === "connected" ? "ok" : "warn", `System number ${number.phone} is ${state}.`);
  }
  if (
    await ctx.db.$count(
      numbers,
      and(eq(numbers.status, "stopped"), eq(numbers.stopReason, "outdated")),
    )
  ) {
    report("fail", "WhatsApp refuses this protocol version. Numbers come back once it changes.");
  }
  const { connected, paused, down } = health.numbers;
  report(
    paused + down > 0 ? "warn" : "ok",
    `In all: ${connected} connected, ${paused} paused, ${down} down. Messages waiting: ${health.waiting}.`,
  );
  return findings;
}
