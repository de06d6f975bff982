import { expect, test } from "vitest";
import { cancelEvent } from "#shared/routes/events";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { press, see } from "../support/gestures.ts";

const app = useApp();
const open = useBrowser(app);

test("a guest stops the messages, and the host is asked to call them when the event is off", async () => {
  const { host, event, guests, call, send, settle } = await planWedding(app);
  const [{ token, name, phone }] = guests;
  await send();
  await settle("invitation");
  const invitation = await open(`/i/${token}`);
  await invitation.getByText("إيقاف الرسائل").click();
  await inspect(invitation, "invitation-stop");
  await press(invitation, "نعم، أوقفوا الرسائل");
  await see(invitation, "الرسائل موقوفة بطلبكم");

  await call(cancelEvent);
  const page = await open(`/dashboard/events/${event.id}`, { as: host });
  await press(page, "قائمة الاتصال");
  expect(await page.getByRole("link", { name: `اتصال: ${name}` }).getAttribute("href")).toBe(
    `tel:${phone}`,
  );
  await inspect(page, "call-list");
  await page.goto(`${app.url}/dashboard/events/${event.id}/guests`);
  await see(page, "الرسائل موقوفة بطلبهم");
  await inspect(page, "guests-opted-out");
});
