import { deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { linkSimulatedNumber } from "#server/messaging/numbers/linking/link-simulated-number";
import { LIMITS_TOPIC, NO_LIMITS, sendingLimits } from "#server/messaging/outbox/pacing/limits";
import { writeSetting } from "#server/platform/settings";
import { newPhone } from "./people.ts";

/** Turns off gaps, quiet hours, the cap and warm-up, but for the `limits` given. */
export async function setLimits(app, limits = {}) {
  await writeSetting(app.ctx, sendingLimits, { ...NO_LIMITS, ...limits });
  app.ctx.bus.publish(LIMITS_TOPIC);
}

/** A connected number on the simulator, a system number when `host` is null. Pacing goes off. */
export async function linkNumber(app, host) {
  await setLimits(app);
  return linkSimulatedNumber(app.ctx, host?.id ?? null, newPhone());
}

/** The texts that have reached a phone so far, oldest first. Use it with `expect.poll`. */
export async function received(app, phone) {
  return (await deliveriesTo(app.ctx, phone)).map((delivery) => delivery.text);
}
