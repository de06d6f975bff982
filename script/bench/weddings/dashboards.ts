import { between } from "#server/platform/waiting";
import { listGuestsToCall } from "#shared/routes/campaigns/call-list";
import { getSendingStatus } from "#shared/routes/campaigns/campaigns";
import { reviewRestored } from "#shared/routes/campaigns/restored";
import { getChairs } from "#shared/routes/chairs";
import { getFigures } from "#shared/routes/guests/figures";
import { listCongratulations } from "#shared/routes/invitation/congratulations";
import { listNumbers } from "#shared/routes/numbers/numbers";
import { listLinkRequests } from "#shared/routes/open-link";
import { listInbox } from "#shared/routes/replies";
import { requestFor } from "#shared/routes/route";
import { listSections } from "#shared/routes/sections";
import { live } from "#shared/routes/service";
import type { Crowd } from "./crowd.ts";

/** As in the client's `useLive`. */
const REFRESH_MS = 500;

/** What an event's overview reads, and reads again when messages leave or guests answer. */
const OVERVIEW = [
  getFigures,
  getSendingStatus,
  getChairs,
  reviewRestored,
  listNumbers,
  listSections,
  listInbox,
  listLinkRequests,
  listGuestsToCall,
  listCongratulations,
];

/** Keeps the overview open: it follows the live stream and fetches what the client would. */
export async function watchOverview(crowd: Crowd, cookie: string, eventId: string): Promise<void> {
  const headers = { cookie };
  const changed = new Set<string>();
  crowd.add(() =>
    crowd.listen({ method: "GET", path: live.path, headers }, (text) => {
      for (const [, topic] of text.matchAll(/^data: (.+)$/gm)) changed.add(topic);
    }),
  );
  await crowd.pause(between(0, REFRESH_MS));
  while (await crowd.pause(REFRESH_MS)) {
    const stale = OVERVIEW.filter((route) => route.live.some((topic) => changed.has(topic)));
    changed.clear();
    const paths = stale.map((route) => requestFor(route, { eventId }).url);
    await Promise.all(
      paths.map((path) => crowd.request("dashboard", { method: "GET", path, headers })),
    );
  }
}
