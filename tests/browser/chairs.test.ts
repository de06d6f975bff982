import { expect, test } from "vitest";
import { setReplacementShare } from "#shared/routes/admin/replacement-credit";
import { answerForGuest } from "#shared/routes/guests/guests";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/campaigns.ts";
import { fill, press, see } from "../support/gestures.ts";
import { linkNumber, received } from "../support/numbers.ts";
import { newPhone, signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

test("a host sets the capacity, orders the reserves and replaces a decline", async () => {
  await (await signUp(app, { role: "admin" })).api.call(setReplacementShare, { percent: 50 });
  const list = [{ seats: 2 }, { seats: 3 }, { name: "أم سعد", seats: 2, reserve: true }];
  const { host, event, guests, call, send, messages } = await planWedding(app, list);
  await linkNumber(app, host);
  await send();
  const page = await open(`/dashboard/events/${event.id}/chairs`, { as: host });
  await fill(page, { "سعة القاعة": "٥" });
  await press(page, "حفظ السعة");
  await see(page, "السعة 5");

  const phone = newPhone();
  await press(page, "إضافة");
  await fill(page, { الاسم: "أم خالد", الجوال: phone });
  await press(page.getByRole("dialog"), "إضافة");
  await press(page, "تقديم أم خالد");
  await expect
    .poll(async () => (await messages("invitation")).filter(({ leftAt }) => leftAt))
    .toHaveLength(2);
  await call(answerForGuest, { guestId: guests[0].id, attending: false });
  await see(page, "عاد إلى رصيدك 1 من 1");
  await inspect(page, "chairs");

  await press(page, "دعوة التالين");
  await see(page.getByRole("dialog"), "هكذا تصل الدعوة");
  await inspect(page, "chairs-offer");
  await press(page, "أرسل الدعوات (1)");
  await expect.poll(() => received(app, phone)).toHaveLength(1);
  expect(await messages("invitation", guests[2])).toEqual([]);
});
