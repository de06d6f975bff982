import { expect, test } from "vitest";
import { demoFeature } from "#server/demo/feature";
import { getMe, login } from "#shared/routes/accounts/auth";
import { getDemo, getDemoConditions, listDemoMessages } from "#shared/routes/demo";
import { startApp, useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { deliver, orderLine, paidOrder } from "../support/shop.ts";

const asDemo = { extras: [demoFeature], config: { demo: true, MYFATOORAH_URL: undefined } };
const app = useApp(asDemo);
const open = useBrowser(app);

const press = (page, name) => page.getByRole("button", { name }).last().click();

test("every role signs in at once, and a second start seeds nothing again", async () => {
  const { woocommerce, ...signIns } = await app.client().call(getDemo);
  const accounts = {};
  for (const [name, signIn] of Object.entries(signIns)) {
    const api = app.client();
    await api.call(login, signIn);
    const { role, messagesRemaining, hold } = await api.call(getMe);
    accounts[name] = [role, messagesRemaining, hold];
  }
  expect(accounts).toEqual({
    admin: ["admin", -1, null],
    coAdmin: ["coadmin", 0, null],
    hall: ["hall", 4350, null],
    host: ["user", 768, null],
    cohost: ["user", 0, null],
    otherHost: ["user", 20, null],
    scanner: ["scanner", 0, null],
  });

  await deliver(
    app.url,
    paidOrder("0550001234", { line_items: [orderLine(woocommerce.sku)] }),
    woocommerce,
  );
  await expect
    .poll(() => app.client().call(listDemoMessages, { phone: "+966550001234" }))
    .toMatchObject({ items: [{ via: "system", text: expect.stringContaining("رمز دخولك") }] });

  const env = { DATABASE_URL: app.settings.DATABASE_URL, ROLE: "web" };
  const again = await startApp({ ...asDemo, env });
  const kept = await again.client().call(getDemo);
  await again.stop();
  expect(kept).toEqual({ ...signIns, woocommerce });
  await expect(startApp({ env })).rejects.toThrow("belongs to a demo");
});

test("a newcomer sends, replies from the phone on screen, and admits that guest", async () => {
  const page = await open("/");
  await page.getByRole("button", { name: "الداعي" }).waitFor();
  await inspect(page, "demo-sign-in");
  await press(page, "الداعي");
  await page.getByRole("link", { name: "راجع وأرسل" }).waitFor();
  await inspect(page, "demo-overview");
  await page.getByRole("link", { name: "راجع وأرسل" }).click();
  await press(page, "راجع وأرسل");
  await press(page, "أرسل الدعوات (6)");

  await press(page, "جوال التجربة");
  await page.getByRole("button", { name: "هيفاء السالم" }).waitFor();
  await inspect(page, "demo-phones");
  await press(page, "هيفاء السالم");
  await page.getByRole("log").getByRole("link").first().waitFor();
  await page.getByRole("log").getByText("واتساب، من رقم الداعي").first().waitFor();
  await page.getByLabel("ردّ المدعو").fill("جايين ٢");
  await press(page, "إرسال الرد");
  await expect.poll(() => page.getByRole("log").getByRole("img").count()).toBe(2);
  await inspect(page, "demo-chat");
  await press(page, "إغلاق");

  await press(page, "الأدوار");
  await inspect(page, "demo-roles");
  await press(page, "داعٍ إضافي");
  await page.getByRole("button", { name: "مغادرة المناسبة" }).waitFor();
  await press(page, "الأدوار");
  await press(page, "موظف الباب");
  await page.getByText("الباب الرئيسي").first().waitFor();
  await press(page, "جوال التجربة");
  await press(page, "هيفاء السالم");
  await press(page, "قرّب البطاقة من الماسح");
  await page.getByRole("alertdialog", { name: "أهلًا وسهلًا" }).getByText("هيفاء السالم").waitFor();
});

test("the phone scans a linking QR, and the hall renews on the stand-in payment page", async () => {
  const page = await open("/");
  await press(page, "داعٍ لم يبدأ بعد");
  await page.waitForURL(/events/);
  await page.goto("/dashboard/numbers");
  await press(page, /اربط رقم/);
  await page.getByRole("radio", { name: "بمسح رمز QR" }).check();
  await press(page, "اعرض رمز الربط");
  await press(page, "امسح رمز الربط");
  await press(page, /^تم$/);

  await press(page, "الأدوار");
  await press(page, "القاعة");
  await press(page, "اشترك لشهر");
  await press(page, "مدى");
  await page.getByText("صفحة دفع تجريبية").waitFor();
  await inspect(page, "demo-pay");
  await press(page, "ادفع");
  await page.getByText("وصلت دفعتك").waitFor();
});

test("the banner switches the conditions, and the phone writes first", async () => {
  const page = await open("/login");
  await press(page, "الظروف");
  await page.getByLabel("حدود رقم جديد").click();
  await page.getByLabel("جوال بلا واتساب").fill("٠٥٥٠٠٠٤٣٢١");
  await press(page, "أضف الجوال");
  await page.getByText("+966550004321").waitFor();
  await inspect(page, "demo-conditions");
  await page.getByLabel("الرسائل النصية").click();
  await expect
    .poll(() => app.client().call(getDemoConditions))
    .toMatchObject({ realLimits: true, official: true, sms: false });
  await press(page, "إغلاق");

  await press(page, "جوال التجربة");
  await press(page, "رسالة جديدة");
  await page.getByLabel("من جوال").fill("0550001111");
  await page.getByLabel("الرسالة", { exact: true }).fill("السلام عليكم");
  await inspect(page, "demo-write-first");
  await press(page, /^أرسل$/);
  await page.getByText("وصلت الرسالة").waitFor();
});
