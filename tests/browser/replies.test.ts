import { expect, test } from "vitest";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { invitedGuest } from "../support/chats.ts";
import { press, see } from "../support/gestures.ts";
import { linkNumber } from "../support/numbers.ts";
import { planEvent, signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

test("a host settles unclear replies, keeps keyword answers and tries a text", async () => {
  const host = await signUp(app);
  await linkNumber(app, host);
  const event = await planEvent(app, host);
  const page = await open(`/dashboard/events/${event.id}/replies`, { as: host });
  await see(page, "لا شيء ينتظرك");
  await inspect(page, "replies-empty");

  const guests = [];
  for (const [name, seats, text] of [
    ["أم خالد العتيبي", 4, "إن شاء الله نحاول نجي إذا رجع أبو خالد من السفر"],
    ["سلطان الدوسري", 1, ""],
    ["منيرة القحطاني", 1, "جايين ٣"],
  ]) {
    guests.push(await invitedGuest(app, host, event, { name, seats }));
    await guests.at(-1).says(text);
  }
  const reacting = await invitedGuest(app, host, event, { name: "هند الشمري" });
  const reaction = { reaction: true, quotedId: reacting.invitation.id };
  await reacting.says({ ...reaction, text: "❤️" });
  await see(page, "تفاعل مع رسالتك");
  await inspect(page, "replies-reaction");
  await reacting.says({ ...reaction, text: "" });
  const rows = guests.map(({ name }) => page.getByRole("listitem", { name }));
  await rows[2].getByText("طلب مقاعد أكثر").waitFor();

  expect(await rows[2].getByLabel("عدد الحضور").inputValue()).toBe("3");

  await press(page, "رد جديد");
  await page.getByLabel("إذا كتب المدعو").fill("نعم");
  await page.getByLabel("نجيبه بهذا").fill("المواقف أمام القاعة.");
  await press(page, "حفظ الرد");
  await see(page, "اختر غيرها");
  await inspect(page, "replies-keyword");
  await page.getByLabel("إذا كتب المدعو").fill("مواقف");
  await press(page, "حفظ الرد");
  await press(page, "تعديل رد «مواقف»");
  await page.getByLabel("نجيبه بهذا").fill("المواقف خلف القاعة.");
  await press(page, "حفظ الرد");
  await page.getByRole("dialog").waitFor({ state: "detached" });

  await page.getByLabel("رسالة المدعو").fill("جايين ٣، فيه مواقف؟");
  await page
    .getByRole("figure")
    .getByText(/3 أشخاص.*المواقف خلف القاعة/s)
    .waitFor();
  await inspect(page, "replies");

  await rows[0].getByLabel("عدد الحضور").selectOption("2");
  await press(rows[0], "سيحضر");
  await press(rows[1], "معتذر");
  await press(rows[2], "تجاهل");
  await see(page, "لا شيء ينتظرك");
  expect(await Promise.all(guests.map((guest) => guest.answer()))).toEqual([2, "declined", 1]);

  await press(page, "حذف رد «مواقف»");
  await press(page, "نعم، احذفه");
  await see(page, "أجب مرة واحدة عمّا يتكرر");
});
