import { expect, test } from "vitest";
import { forecast } from "../../server/outbox/forecast.ts";
import { queueMessages } from "../../server/outbox/queue-messages.ts";
import { useApp } from "../support/app.ts";
import { linkNumber, received } from "../support/numbers.ts";
import { guestRow, listGuest, planEvent, signUp } from "../support/people.ts";

const app = useApp({ env: { LOG_LEVEL: "warn" } });

test("an invitation leaves from the host's number and is read", async () => {
  const host = await signUp(app);
  const event = await planEvent(app, host);
  const guest = await listGuest(app, host, event);
  await linkNumber(app, host);
  await linkNumber(app, null);
  expect((await forecast(app.ctx, host.id, 100)).lastLeavesAt).not.toBeNull();
  await queueMessages(app.ctx, host.id, [
    { kind: "invitation", phone: guest.phone, text: "hi", eventId: event.id, guestId: guest.id },
  ]);
  await queueMessages(app.ctx, null, [
    { kind: "code", phone: host.phone, text: "123", secret: true },
  ]);
  await expect
    .poll(async () => (await guestRow(app, guest)).delivery, { timeout: 8000 })
    .toBe("read");
  expect(await received(app, host.phone)).toEqual(["123"]);
});
