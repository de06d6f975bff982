import { expect, test } from "vitest";
import { ensureFirstAdmin } from "#server/accounts/management/ensure-first-admin";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { fill, press, see } from "../support/gestures.ts";
import { setLimits } from "../support/numbers.ts";
import { codesIn } from "../support/pictures.ts";
import { useServer } from "../support/use-server.ts";
import { startWhatsApp } from "../support/whatsapp/server.ts";

const whatsapp = useServer(startWhatsApp);
const app = useApp(() => ({
  env: { WHATSAPP_WS_URL: whatsapp.server.url },
  config: { simulated: false },
}));
const open = useBrowser(app);

const HOST = "+966550000100";
const NOURA = "+966550000101";
const ABDULLAH = "+966550000102";

const follow = (page, name) => page.getByRole("link", { name }).first().click();

async function qrOnScreen(page, name) {
  await page.getByRole("img", { name }).scrollIntoViewIfNeeded();
  return (await codesIn(await page.screenshot()))[0];
}

test("from an empty database to an admitted guest, through a real Baileys socket", async () => {
  await setLimits(app);
  const first = await ensureFirstAdmin(app.ctx);
  const admin = await open("/");
  await fill(admin, { "رمز الدخول": first.code });
  await press(admin, "دخول");
  await fill(admin, { "كلمة المرور": first.password });
  await press(admin, "دخول");
  await admin.waitForURL("/admin");
  await admin.goto("/admin/hosts");
  await press(admin, "داعٍ جديد");
  await fill(admin, { الاسم: "أبو فهد", "رقم الجوال": HOST, "عدد الرسائل": "٥٠" });
  await admin.getByLabel("الجوال موثَّق").check();
  await press(admin, "إنشاء الحساب");
  const code = await admin.getByRole("status", { name: "رمز الدخول" }).textContent();

  const host = await open("/");
  await fill(host, { "رمز الدخول": code.toLowerCase() });
  await press(host, "دخول");
  await press(host, "أوافق على سياسة الخصوصية");
  await follow(host, "مناسبة جديدة");
  await fill(host, {
    "عنوان المناسبة": "زواج فهد",
    المناسبة: "حفل زواج ابننا فهد",
    التاريخ: "2031-04-10",
    الوقت: "20:30",
    المكان: "قاعة اللؤلؤة",
  });
  await host.getByLabel("الدخول بالباركود").check();
  await press(host, "حفظ وإضافة المدعوين");
  for (const [name, phone] of [
    ["نورة السالم", NOURA],
    ["عبدالله بن فهد", ABDULLAH],
  ]) {
    await press(host, "إضافة مدعو");
    await fill(host, { الاسم: name, الجوال: phone });
    await press(host, "إضافة");
    await see(host, phone);
  }
  await follow(host, "الرئيسية");
  await see(host, "مدعوّان");
  await inspect(host, "overview-guide");

  await follow(host, /اربط رقمك/);
  await press(host, "اربط رقم واتساب");
  await host.getByRole("radio", { name: "بمسح رمز QR" }).check();
  await press(host, "اعرض رمز الربط");
  const qr = await qrOnScreen(host, "رمز الربط");
  await whatsapp.server.pairing(qr).scan(qr, HOST);
  await press(host, "تم");
  await follow(host, "التالي");
  await press(host, "راجع وأرسل");
  await press(host, "أرسل الدعوات (2)");
  await press(host, "أرسل بلا بطاقة");
  await see(host, "تم إرسال 2 من 2");

  const eventPage = host.url().replace(/\/send$/, "");
  await host.goto(`${eventPage}/door`);
  await press(host, "إضافة باب");
  await fill(host, { "اسم الباب": "الباب الرئيسي" });
  await press(host, "إنشاء الرابط");
  const doorLink = await host.getByLabel("الرابط", { exact: true }).textContent();
  await host.goto(eventPage);

  const [invitation, ...repeats] = whatsapp.server.deliveriesTo(NOURA);
  expect([invitation.text, repeats]).toEqual([expect.stringContaining("نورة السالم"), []]);
  const guest = await open(invitation.text.match(/http\S+\/i\/\w+/)[0]);
  await guest.getByRole("button", { name: "نعم، بكل سرور" }).click();
  const pass = await qrOnScreen(guest, /الدخول/);
  await whatsapp.server.account(HOST).hearFrom(ABDULLAH, "ألف مبروك، وأعتذر عن الحضور");

  const door = await open(doorLink);
  await door.getByRole("searchbox").fill(pass);
  await door.getByRole("alertdialog", { name: "أهلًا وسهلًا" }).getByText("نورة السالم").waitFor();

  // The overview has been open all along, and was never reloaded.
  await expect.poll(() => host.getByText("دخلوا القاعة").locator("+ dd").textContent()).toBe("1");
  await see(host, "اعتذروا 1");
  await see(host, "الرصيد 48");
  await inspect(host, "overview-live");
});
