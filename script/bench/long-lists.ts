// What a host can do to a long list. Each kind of work starts from what the ones before it left.
import { inPieces } from "#server/platform/pieces";
import { writeXlsx } from "#server/wedding/guests/export/write-xlsx";
import { exportAccount } from "#shared/routes/accounts/privacy";
import * as campaigns from "#shared/routes/campaigns/campaigns";
import { reviewEdit } from "#shared/routes/campaigns/edit-review";
import { sendCustomMessage } from "#shared/routes/campaigns/follow-ups";
import { createScanner, getPrintList } from "#shared/routes/door/host";
import { syncDoor } from "#shared/routes/door/staff";
import { cancelEvent, deleteEvent, updateEvent } from "#shared/routes/events";
import { getFigures } from "#shared/routes/guests/figures";
import { exportGuests } from "#shared/routes/guests/guests";
import { finishImport, reviseImport, startImport } from "#shared/routes/guests/imports";
import { deleteGuests, listGuestIds, updateGuests } from "#shared/routes/guests/selections";
import { payForLinks } from "#shared/routes/links";
import { type Route, requestFor } from "#shared/routes/route";
import type { ApiClient } from "../../tests/support/api-client.ts";
import { type Environment, select, signIn } from "./environment.ts";
import { listGuests, NAMES, seedHostWithEvent, type Wedding } from "./seed.ts";

/** Sets one kind of work up, and gives the part that is measured. */
type Prepare = (api: ApiClient) => Promise<() => Promise<unknown>>;

const phoneAt = (at: number): string => `056${1e6 + at * 7}`;

/** Takes an answer without parsing it, which would hold up the pages that this process is timing. */
async function download(api: ApiClient, route: Route, args: object = {}): Promise<void> {
  const { url, json } = requestFor(route, args);
  const response = await api.fetch(url, { method: route.method, body: JSON.stringify(json) });
  if (!response.ok) throw new Error(`${route.path}: ${await response.text()}`);
  await response.body.pipeTo(new WritableStream());
}

function requireAll(what: string, count: number, size: number): void {
  if (count !== size) throw new Error(`${count} of ${size} guests were ${what}.`);
}

/** With 50,000 rows it has nearly all of the cells, and of the unzipped bytes, that a list may have. */
async function widestWorkbook(size: number): Promise<Buffer> {
  const headings = ["الاسم", "الجوال", ...Array.from({ length: 27 }, (_, at) => `بيان ${at + 1}`)];
  const rowAt = (at: number): string[] => [
    NAMES[at % NAMES.length],
    phoneAt(at),
    ...headings
      .slice(2)
      .map((heading, column) => (column < 8 ? `${heading} من سجل العائلة ${at}` : "لا شيء")),
  ];
  async function* pieces(): AsyncGenerator<string[][]> {
    for await (const piece of inPieces([...Array(size).keys()])) yield piece.map(rowAt);
  }
  return Buffer.concat(await Array.fromAsync(writeXlsx({ headings, pieces: pieces() })));
}

export function workOnLongList(
  env: Environment,
  { eventId }: Wedding,
  size: number,
): Record<string, Prepare> {
  const simply =
    (work: (api: ApiClient) => Promise<unknown>): Prepare =>
    async (api) =>
    () =>
      work(api);
  const everyone = async (api: ApiClient): Promise<string[]> =>
    (await api.call(listGuestIds, { eventId })).items;

  return {
    async "Uploading the largest workbook"(api) {
      const bytes = await widestWorkbook(size);
      return async () => {
        const { id, ready } = await api.call(startImport, { eventId }, { bytes });
        requireAll("read", ready, size);
        await api.call(reviseImport, { importId: id });
      };
    },
    async Importing(api) {
      const rows = Array.from({ length: size }, (_, at) => [NAMES[at % NAMES.length], phoneAt(at)]);
      const bytes = Buffer.from([["الاسم", "الجوال"], ...rows].join("\n"));
      return async () => {
        const { id } = await api.call(startImport, { eventId }, { bytes });
        requireAll("imported", (await api.call(finishImport, { importId: id })).added, size);
      };
    },
    Reviewing: simply(async (api) => {
      await api.call(getFigures, { eventId });
      const { invitees } = await api.call(campaigns.reviewSend, { eventId, via: "auto" });
      requireAll("reviewed", invitees, size);
    }),
    Queueing: simply(async (api) => {
      const { queued } = await api.call(campaigns.sendInvitations, { eventId });
      requireAll("queued", queued, size);
      await api.call(campaigns.getSendingStatus, { eventId });
    }),
    "Editing the event": simply(async (api) => {
      await api.call(reviewEdit, { eventId, venue: "قصر الثريا" });
      await api.call(updateEvent, { eventId, venue: "قصر الثريا" });
    }),
    async "Editing guests"(api) {
      const guestIds = await everyone(api);
      return async () => {
        const { updated } = await api.call(updateGuests, { eventId, guestIds, seats: 3 });
        requireAll("edited", updated, size);
      };
    },
    async "Four exports at once"(api) {
      // One account may run three, so the fourth is another host's.
      const other = await seedHostWithEvent(env.ctx);
      await listGuests(env.ctx, [other], { each: size, invited: false });
      const otherApi = await signIn(api, other.code);
      return () =>
        Promise.all([
          download(api, exportGuests, { eventId, format: "xlsx" }),
          download(api, exportGuests, { eventId, format: "csv" }),
          download(api, exportAccount),
          download(otherApi, exportGuests, { eventId: other.eventId, format: "xlsx" }),
        ]);
    },
    async "The door's lists"(api) {
      const { code } = await api.call(createScanner, { eventId, name: "الباب" });
      const door = await signIn(api, code);
      return async () => {
        await download(door, syncDoor, { records: [], digests: [] });
        await download(api, getPrintList, { eventId });
      };
    },
    async "Cancelling a send"(api) {
      const [campaign] = (await api.call(campaigns.listCampaigns, { eventId })).items;
      return () => api.call(campaigns.cancelCampaign, { campaignId: campaign.id });
    },
    async "Paying for links"(api) {
      await select(env, "update guests set link_payment = 'due' where event_id = $1", [eventId]);
      return async () =>
        requireAll("paid for", (await api.call(payForLinks, { eventId })).cost, size);
    },
    async "Deleting guests"(api) {
      await api.call(campaigns.sendInvitations, { eventId });
      const guestIds = await everyone(api);
      return async () => {
        const { deleted } = await api.call(deleteGuests, { eventId, guestIds });
        requireAll("deleted", deleted, size);
      };
    },
    async "Writing to everyone"(api) {
      await listGuests(env.ctx, [{ eventId } as Wedding], { each: size, answers: ["accepted"] });
      return async () => {
        const { queued } = await api.call(sendCustomMessage, { eventId, text: "المواقف شمالًا" });
        requireAll("written to", queued, size);
      };
    },
    async "Telling everyone of a change"(api) {
      const told = `update outbox set fields = '{"venue": "قصر الثريا"}' where event_id = $1 and status = 'delivered'`;
      await select(env, told, [eventId]);
      return async () => {
        const edit = { eventId, venue: "قاعة الماسة" };
        requireAll("to be told", (await api.call(reviewEdit, edit)).recipients, size);
        await api.call(updateEvent, edit);
      };
    },
    "Cancelling the event": simply((api) => api.call(cancelEvent, { eventId })),
    async "Deleting the event"(api) {
      const sent =
        "update outbox set status = 'delivered' where event_id = $1 and status = 'queued'";
      await select(env, sent, [eventId]);
      return () => api.call(deleteEvent, { eventId });
    },
  };
}
