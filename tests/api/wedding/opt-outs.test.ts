import { expect, test } from "vitest";
import { optOut } from "#server/messaging/outbox/messages/opt-outs";
import { resumeAccount, suspendAccount } from "#shared/routes/admin/accounts";
import { listGuestsToCall } from "#shared/routes/campaigns/call-list";
import { cancelEvent, updateEvent } from "#shared/routes/events";
import { exportGuests, listGuests, renameGuest, updateGuest } from "#shared/routes/guests/guests";
import { useApp } from "../../support/app.ts";
import { guestIdsOf, idsOf, many, planWedding } from "../../support/campaigns.ts";
import { invitedGuest } from "../../support/chats.ts";
import { linkNumber } from "../../support/numbers.ts";
import { newPhone, planEvent, signUp } from "../../support/people.ts";

const app = useApp();

const post = ({ token }, messages) =>
  app.client().fetch(`/i/${token}`, { method: "POST", body: new URLSearchParams({ messages }) });

test("a guest stops and resumes from their page, and only that host sees it", async () => {
  const {
    guests: [guest, other],
    call,
  } = await planWedding(app, many(2));
  const elsewhere = await planWedding(app, [{ phone: guest.phone }]);
  const listed = async (optedOut) => idsOf(...(await call(listGuests, { optedOut })).items);
  await app.client().fetch(`/i/${guest.token}?messages=stop`);
  expect(await listed(true)).toEqual([]);

  await post(guest, "stop");
  expect([await listed(true), await listed(false)]).toEqual([[guest.id], [other.id]]);
  expect(await call(renameGuest, { guestId: guest.id, name: "هيفاء" })).toMatchObject({
    optedOut: true,
  });
  expect((await elsewhere.call(listGuests)).items).toMatchObject([{ optedOut: false }]);
  const rows = String(await call(exportGuests, { format: "csv" }))
    .trim()
    .split(/\r?\n/);
  const cells = rows.map((row) => row.replaceAll('"', "").split(","));
  const column = cells[0].indexOf("أوقف الرسائل");
  expect(cells.map((row) => row[column])).toEqual(["أوقف الرسائل", "نعم", ""]);

  await post(guest, "resume");
  expect(await listed(true)).toEqual([]);
});

test("a guest comes back by writing so, and by nothing less", async () => {
  const host = await signUp(app);
  await linkNumber(app, host);
  const guest = await invitedGuest(app, host, await planEvent(app, host));
  await guest.says("إيقاف");
  expect(await guest.says("متى؟")).toEqual([]);
  expect(await guest.says("رجعوا لي الرسائل")).toEqual([expect.stringContaining("أهلًا بعودتكم")]);
  expect(await guest.says("متى؟")).toHaveLength(1);
});

test.each([
  ["change", updateEvent, { venue: "قصر الياسمين" }],
  ["cancellation", cancelEvent, {}],
])("who misses a %s is on the call list, and is told on coming back", async (kind, route, args) => {
  const { guests, call, send, settle, queued } = await planWedding(app, many(3));
  const [stopped, told, uninvited] = guests;
  const toCall = async () => idsOf(...(await call(listGuestsToCall)).items);
  await send({ guestIds: idsOf(stopped, told) });
  await settle("invitation");
  for (const guest of [stopped, uninvited]) await post(guest, "stop");
  expect(await toCall()).toEqual([]);

  await call(route, args);
  expect(await toCall()).toEqual([stopped.id]);
  await post(stopped, "resume");
  expect(await toCall()).toEqual([]);
  expect(guestIdsOf(await queued(kind))).toEqual(idsOf(told, stopped));
});

test("a notice that a suspension cancelled is queued again on resuming", async () => {
  const admin = await signUp(app, { role: "admin" });
  const { host, call, send, settle, queued } = await planWedding(app);
  await send();
  await settle("invitation");
  await call(cancelEvent);
  await admin.api.call(suspendAccount, { accountId: host.id });
  expect(await queued("cancellation")).toEqual([]);
  await admin.api.call(resumeAccount, { accountId: host.id });
  expect(await queued("cancellation")).toHaveLength(1);
});

test("a phone edit does not put an opted-out phone on the by-hand list", async () => {
  const { host, guests, call, send, queued, remaining } = await planWedding(app);
  const [phone, before] = [newPhone(), await remaining()];
  await optOut(app.ctx, host.id, phone);
  await send({ byHand: true });
  expect(await queued("invitation")).toMatchObject([{ byHand: true }]);
  await call(updateGuest, { guestId: guests[0].id, phone });
  expect(await queued("invitation")).toEqual([]);
  expect(await remaining()).toBe(before);
});
