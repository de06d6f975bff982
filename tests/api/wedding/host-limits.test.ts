import { sql } from "drizzle-orm";
import { afterEach, expect, onTestFinished, test } from "vitest";
import { exportAccount } from "#shared/routes/accounts/privacy";
import { chooseCardDesign, getCard, uploadCard, uploadCardPoster } from "#shared/routes/cards";
import { createEvent, deleteEvent, updateEvent } from "#shared/routes/events";
import {
  addGuest,
  deleteGuest,
  exportGuests,
  listGuests,
  updateGuest,
} from "#shared/routes/guests/guests";
import { finishImport, startImport } from "#shared/routes/guests/imports";
import { copyGuests } from "#shared/routes/guests/selections";
import { exportCongratulations } from "#shared/routes/invitation/congratulations";
import { MEGABYTE } from "#shared/wedding/guest-rules";
import { HOST_LIMITS } from "#shared/wedding/host-limits";
import { useApp } from "../../support/app.ts";
import { many, planWedding } from "../../support/campaigns.ts";
import { newPhone, planEvent } from "../../support/people.ts";
import { blank, cardFixture } from "../../support/pictures.ts";

const app = useApp();

// The service runs in this process, so a test can lower a limit to where it is quick to reach.
const real = { ...HOST_LIMITS };
const lower = (limits) => Object.assign(HOST_LIMITS, limits);
afterEach(() => lower(real));

/** Makes the attempts at once, and gives each one's error code or "ok", sorted. */
async function race(attempts) {
  return (await Promise.all(attempts)).map(({ body }) => body.error?.code ?? "ok").sort();
}

test("only one of several takes the last event, and those past the limit still work", async () => {
  const { host, call, refusal } = await planWedding(app, []);
  lower({ events: 2 });
  const attempts = many(4).map(() => host.api.attempt(createEvent, { title: "حناء" }));
  expect(await race(attempts)).toEqual(["ok", ...Array(3).fill("too_many_events")]);

  lower({ events: 1 });
  expect(await refusal(createEvent, { title: "حناء" })).toBe("409 too_many_events");
  expect(await call(updateEvent, { title: "ملكة" })).toMatchObject({ title: "ملكة" });
  await call(deleteEvent);
});

test("adding, importing and copying all stop at the limits on guests, and add none", async () => {
  const { host, event, guests, call, refusal } = await planWedding(app, many(2));
  const other = await planEvent(app, host);
  lower({ guestsInEvent: 3, guests: 5 });
  const attempts = many(4).map(() =>
    host.api.attempt(addGuest, { eventId: event.id, name: "سعد", phone: newPhone() }),
  );
  expect(await race(attempts)).toEqual(["ok", ...Array(3).fill("too_many_guests")]);

  const preview = async (phone) => ({
    importId: (await host.api.call(startImport, { eventId: event.id }, { bytes: `هند,${phone}` }))
      .id,
  });
  expect(await refusal(finishImport, await preview(newPhone()))).toBe("409 too_many_guests");
  expect(await refusal(copyGuests, { toEventId: other.id })).toBe("409 too_many_guests");
  expect(await call(listGuests, { eventId: other.id })).toMatchObject({ total: 0 });

  lower({ guestsInEvent: 1 });
  const known = await preview(guests[0].phone);
  expect(await call(finishImport, { ...known, duplicates: "update" })).toMatchObject({
    updated: 1,
  });
  await call(updateGuest, { guestId: guests[0].id, seats: 2 });
  await call(deleteGuest, { guestId: guests[1].id });
  expect(await call(listGuests)).toMatchObject({ total: 2 });
});

test("cards and posters share one limit, past which a card can still be replaced", async () => {
  const { host, event, call } = await planWedding(app, []);
  const others = [await planEvent(app, host), await planEvent(app, host)];
  const bytes = await cardFixture("with-location.mp4");
  await host.api.call(uploadCard, { eventId: event.id }, { bytes });
  lower({ mediaMegabytes: (2.2 * bytes.length) / MEGABYTE });
  const attempts = others.map(({ id }) => host.api.attempt(uploadCard, { eventId: id }, { bytes }));
  expect(await race(attempts)).toEqual(["ok", "too_much_media"]);

  lower({ mediaMegabytes: 0 });
  const poster = { bytes: await blank(600, 800).png().toBuffer() };
  await expect(host.api.call(uploadCardPoster, { eventId: event.id }, poster)).rejects.toThrow(
    "too_much_media",
  );
  expect(await call(getCard)).toMatchObject({ card: { type: "video" } });
  await host.api.call(uploadCard, { eventId: event.id }, { bytes });
  await call(chooseCardDesign, { design: "night" });
});

test("a new preview pushes out the host's oldest in any event, unless it could never fit", async () => {
  const { host, event, call, refusal } = await planWedding(app, []);
  const other = await planEvent(app, host);
  const bytes = `هند,${newPhone()}`;
  const oldest = await host.api.call(startImport, { eventId: event.id }, { bytes });
  const { rows } = await app.db.execute(
    sql`select octet_length(tables || guests) as size from guest_imports where id = ${oldest.id}`,
  );
  lower({ previewMegabytes: (1.5 * rows[0].size) / MEGABYTE });
  const newest = await host.api.call(startImport, { eventId: other.id }, { bytes });
  expect(await refusal(finishImport, { importId: oldest.id })).toBe("404 not_found");

  lower({ previewMegabytes: 0 });
  await expect(host.api.call(startImport, { eventId: event.id }, { bytes })).rejects.toThrow(
    "too_complex",
  );
  expect(await call(finishImport, { importId: newest.id })).toMatchObject({ added: 1 });
});

test("a host has three exports of any kind at once, and holds up no other host", async () => {
  const [{ host, event, refusal, call }, neighbour] = [
    await planWedding(app),
    await planWedding(app),
  ];
  const blocker = await app.ctx.pool.connect();
  onTestFinished(() => blocker.release(true));
  await blocker.query("begin; lock table guests");
  const file = { eventId: event.id, format: "csv" };
  const running = many(3).map(() => host.api.attempt(exportGuests, file));
  running.push(neighbour.host.api.attempt(exportGuests, { ...file, eventId: neighbour.event.id }));
  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event = 'relation'`;
  await expect.poll(async () => (await app.db.execute(waiting)).rowCount).toBeGreaterThanOrEqual(4);

  for (const route of [exportGuests, exportCongratulations, exportAccount])
    expect(await refusal(route, file)).toBe("429 too_many_exports");
  await blocker.query("rollback");
  expect(await race(running)).toEqual(Array(4).fill("ok"));
  expect(await call(exportAccount)).toBeTruthy();
});
