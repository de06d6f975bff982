import { mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { getArrivals, listScans } from "#shared/routes/door/host";
import { syncDoor } from "#shared/routes/door/staff";
import { updateEvent } from "#shared/routes/events";
import { answerInvite, getInvitePass } from "#shared/routes/invitation/page";
import { useApp } from "../support/app.ts";
import { inspect, useBrowser } from "../support/browser.ts";
import { planWedding } from "../support/door.ts";
import { press, see } from "../support/gestures.ts";
import { startHallWifi } from "../support/hall-wifi.ts";
import { guestRow } from "../support/people.ts";

const folder = mkdtempSync(join(tmpdir(), "invatna-camera-"));
const film = join(folder, "camera.mjpeg");
afterAll(() => rmSync(folder, { recursive: true }));

const app = useApp();
const open = useBrowser(app, {
  args: [
    "--use-fake-device-for-media-stream",
    "--use-fake-ui-for-media-stream",
    `--use-file-for-fake-video-capture=${film}`,
    "--host-resolver-rules=MAP hall.test 127.0.0.1",
    "--no-proxy-server",
  ],
});
const openRefusingCamera = useBrowser(app, {
  args: ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream=deny"],
});

/** From its next start, the camera shows the picture that the guest gets on accepting. */
async function holdToCamera(guest) {
  const api = app.client();
  await api.call(answerInvite, { token: guest.token, attending: true });
  const pass = sharp(await api.call(getInvitePass, { token: guest.token }));
  // A running camera would show a file that was written over in place.
  await pass.resize(960, 720, { fit: "contain" }).jpeg().toFile(`${film}.next`);
  renameSync(`${film}.next`, film);
}

const linkVia = (origin, door) => `${origin}/scanner${new URL(door.link).hash}`;
const inside = async (guest) => (await guestRow(app, guest)).arrivedSeats;
const verdict = (page, name) => page.getByRole("alertdialog", { name });
const status = (page, text) => page.getByLabel("حالة الاتصال").getByText(text).waitFor();
const hold = (page, detail) =>
  page.evaluate((detail) => dispatchEvent(new CustomEvent("invatna:scan", { detail })), detail);

function stored(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const db = await done(indexedDB.open("invatna-door"));
    return JSON.stringify(await done(db.transaction("pages").objectStore("pages").getAll()));
  });
}

test("the camera reads a real pass, on through a cut network, a reload and its return", async () => {
  using wifi = await startHallWifi(app);
  const { host, eventId, invite, door } = await planWedding(app);
  const early = await invite({ rsvp: "pending", seats: 3, table: "7" });
  const late = await invite({ rsvp: "pending", name: "هند القحطاني", seats: 2 });
  const [main, side] = [await door(), await door({ name: "باب الحديقة" })];
  await holdToCamera(early);
  const page = await open(linkVia(wifi.url, main));
  await verdict(page, "أهلًا وسهلًا").getByText("طاولة 7").waitFor();
  expect(await verdict(page).innerText()).toMatch(/نورة السالم\s+3 أشخاص/);
  expect(page.url()).toBe(`${wifi.url}/scanner`);
  await page.keyboard.press("Escape");
  await page.evaluate(() => navigator.serviceWorker.ready);
  await inspect(page, "scanner");
  // The pass has been before the camera all this while.
  expect((await host.api.call(listScans, { eventId })).total).toBe(1);

  wifi.set("cut");
  await holdToCamera(late);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.clearBrowserCache");
  await page.reload();
  await verdict(page, "أهلًا وسهلًا").getByText("هند القحطاني").waitFor();
  await page.reload();
  await verdict(page, "سبق الدخول").getByText("من الباب الرئيسي").waitFor();
  await inspect(page, "scanner-already");
  await press(page, "التالي");
  await status(page, "بلا اتصال");
  await status(page, "لم يُرسل: عمليتان");
  await inspect(page, "scanner-offline");
  expect(await inside(late)).toBe(0);
  expect(await stored(page)).not.toMatch(new RegExp(`${late.pass}|${late.phone.slice(-7)}`));

  await side.scan(late.pass);
  wifi.set("up");
  await status(page, "كل شيء مُرسل");
  expect(await host.api.call(getArrivals, { eventId })).toMatchObject({
    arrivedSeats: 7,
    overAdmitted: [{ name: "هند القحطاني", arrivedSeats: 4 }],
  });

  const cached = await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    return (await cache.keys()).map(({ url }) => new URL(url).pathname.slice(1));
  });
  const built = Object.entries(JSON.parse(readFileSync("dist/client/.vite/manifest.json", "utf8")));
  const screens = built.filter(([, chunk]) => chunk.isEntry || chunk.isDynamicEntry);
  expect(screens.filter(([, { file }]) => cached.includes(file)).map(([name]) => name)).toEqual([
    "scanner.html",
  ]);
  const { url, errors } = await devtools.send("Page.getAppManifest");
  expect([url, errors]).toEqual([`${wifi.url}/scanner.webmanifest`, []]);
});

test("a silent server is not waited for, and signing out warns, then wipes the list", async () => {
  using wifi = await startHallWifi(app);
  const { invite, door } = await planWedding(app);
  const guest = await invite();
  const page = await openRefusingCamera(`${wifi.url}/login`);
  await page.getByLabel("رمز الدخول").fill((await door()).code);
  await page.keyboard.press("Enter");
  await status(page, /^متصل/);
  await see(page, "لم يُسمح باستخدام الكاميرا");
  await inspect(page, "scanner-no-camera");

  wifi.set("silent");
  await hold(page, guest.pass);
  await verdict(page, "أهلًا وسهلًا").getByText("حسب القائمة المحفوظة").waitFor();
  await page.keyboard.press("Escape");
  wifi.set("cut");
  await press(page, "تسجيل الخروج");
  await see(page, "لم يُرسل بعد: عملية واحدة");
  await inspect(page, "scanner-sign-out");
  await press(page, "اخرج واحذفها");
  await page.getByLabel("رمز الباب").waitFor();
  expect(await stored(page)).toBe("[]");

  wifi.set("up");
  await page.reload();
  await page.getByLabel("رمز الباب").waitFor();
  const synced = await page.request.post(syncDoor.path, { data: syncDoor.example });
  expect(synced.status()).toBe(401);
});

test("on plain HTTP staff sign in by code, and work by hand-held scanner and by search", async () => {
  const { host, eventId, invite, door } = await planWedding(app);
  const party = await invite({ group: "النساء", seats: 4, table: "12" });
  const absent = await invite({ group: "النساء", name: "أمل العتيبي", rsvp: "declined" });
  const man = await invite({ group: "الرجال", name: "سعد الحربي" });
  const { code } = await door({ name: "باب النساء", groups: ["النساء"] });
  const page = await open(`http://hall.test:${app.port}/scanner`);
  await page.getByLabel("رمز الباب").fill(code);
  await inspect(page, "scanner-sign-in");
  await press(page, "دخول");
  await see(page, "الكاميرا تحتاج إلى رابط آمن");
  await page.evaluate(() => {
    window.felt = [];
    navigator.vibrate = (pattern) => felt.push(`${pattern.length} buzzes`);
    OscillatorNode.prototype.stop = function () {
      if (felt.at(-1) !== this.type) felt.push(this.type);
    };
  });
  await press(page, "اضغط لتشغيل الصوت والاهتزاز");
  await page.getByText("اضغط لتشغيل الصوت").waitFor({ state: "detached" });

  const underArabicLayout = (pass) =>
    page.evaluate((pass) => {
      const keys = [...pass].map((digit) => ({ key: "٠١٢٣٤٥٦٧٨٩"[digit], code: `Digit${digit}` }));
      for (const key of [...keys, { key: "Enter" }])
        dispatchEvent(new KeyboardEvent("keydown", key));
    }, pass);
  await underArabicLayout(man.pass);
  await verdict(page, "بطاقة غير صالحة").getByText("البطاقة لباب آخر").waitFor();
  await inspect(page, "scanner-wrong-door");
  await underArabicLayout(party.pass);
  await press(verdict(page, "أهلًا وسهلًا"), "1");
  await see(page, "دخل 1 من 4");
  await status(page, "كل شيء مُرسل");
  expect(await inside(party)).toBe(1);
  expect(await page.evaluate(() => felt)).toEqual(["square", "5 buzzes", "sine", "1 buzzes"]);

  const search = page.getByRole("searchbox");
  await search.fill(party.pass);
  await verdict(page, "أهلًا وسهلًا").getByText("3 أشخاص").waitFor();
  await inspect(page, "scanner-admitted");
  await page.keyboard.press("Escape");
  await search.fill(party.phone.slice(-4));
  await page.getByRole("button", { name: /طاولة 12/ }).click();
  await page.getByRole("button", { name: /إلغاء دخول.*3 أشخاص/ }).click();
  await press(page, "إنقاص العدد");
  await inspect(page, "scanner-guest");
  await press(page, "تسجيل الوصول");
  await verdict(page, "أهلًا وسهلًا").getByText("الباقي: مقعد واحد").waitFor();
  await page.keyboard.press("Escape");
  await expect.poll(() => inside(party)).toBe(3);

  await search.fill("سعد");
  await see(page, "لم نجده في قائمة هذا الباب");
  await search.fill("امل");
  await page.getByRole("button", { name: /أمل العتيبي/ }).waitFor();
  await inspect(page, "scanner-search");
  await hold(page, absent.pass);
  await press(verdict(page, "اعتذر عن الحضور"), "مراجعة أو استثناء");
  await page.getByLabel("السبب").fill("بإذن أم فهد");
  await inspect(page, "scanner-override");
  await press(page, "السماح استثناءً");
  await expect
    .poll(async () => (await host.api.call(listScans, { eventId, override: true })).items)
    .toMatchObject([{ guestName: "أمل العتيبي", note: "بإذن أم فهد" }]);

  await host.api.call(updateEvent, { eventId, qrEntry: false });
  await page.reload();
  await see(page, "الدخول بالباركود متوقف");
  await expect.poll(() => stored(page)).not.toContain(party.name);
  await inspect(page, "scanner-closed");
});

test("the torch is offered by a camera that has one", async () => {
  const { invite, door } = await planWedding(app);
  await holdToCamera(await invite());
  const page = await open("/scanner");
  await page.getByLabel("رمز الباب").waitFor();
  await page.evaluate(() => {
    MediaStreamTrack.prototype.getCapabilities = () => ({ torch: true });
    MediaStreamTrack.prototype.applyConstraints = async ({ advanced }) => {
      window.lit = advanced[0].torch;
    };
  });
  await page.getByLabel("رمز الباب").fill((await door()).link);
  await press(page, "دخول");
  await verdict(page).waitFor();
  await page.keyboard.press("Escape");
  await press(page, "تشغيل الكشّاف");
  await page.getByRole("button", { name: "إطفاء الكشّاف" }).waitFor();
  expect(await page.evaluate(() => lit)).toBe(true);
});

test("a rehearsal is named with no signal, on the night too, and the host clears it", async () => {
  using wifi = await startHallWifi(app);
  const { host, event, eventId, invite, door } = await planWedding(app);
  const [guest, other] = [await invite({ seats: 2 }), await invite()];
  const main = await door();
  await main.scan(guest.pass);
  const page = await openRefusingCamera(linkVia(wifi.url, main));
  await status(page, "كل شيء مُرسل");
  wifi.set("cut");
  await hold(page, other.pass);
  await verdict(page, "أهلًا وسهلًا").getByText("تجربة قبل يوم المناسبة").waitFor();
  await press(page, "التالي");
  await see(page, "هذه تجربة");
  await inspect(page, "scanner-rehearsal");

  app.clock.advance(new Date(event.startsAt) - app.clock.now());
  wifi.set("up");
  await see(page, "لم تُحذف التجربة: 3 مقاعد");
  await hold(page, guest.pass);
  await verdict(page, "سبق الدخول").getByText("ذلك الدخول كان تجربة").waitFor();
  await inspect(page, "scanner-rehearsed");

  const reception = await open(`/dashboard/events/${eventId}/door`, { as: host });
  await see(reception, "من تجربة الباب: 3 مقاعد");
  await inspect(reception, "door-rehearsal");
  await press(reception, "حذف التجربة");
  await expect.poll(() => inside(guest)).toBe(0);
});

test("staff admit a walk-in without signal, and the host sees the name", async () => {
  using wifi = await startHallWifi(app);
  const { host, eventId, door } = await planWedding(app, { walkIns: true });
  const page = await openRefusingCamera(linkVia(wifi.url, await door()));
  await page.getByRole("searchbox").fill("أم خالد");
  wifi.set("cut");
  await press(page, "ضيف بلا دعوة");
  await press(page, "زيادة العدد");
  await inspect(page, "walk-in");
  await press(page, "تسجيل الوصول");
  await see(page, "من هذا الجوال: شخصان");
  wifi.set("up");
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expect
    .poll(async () => (await host.api.call(listScans, { eventId })).items)
    .toMatchObject([{ walkInName: "أم خالد", seats: 2 }]);
});
