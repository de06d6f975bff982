import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { addCohost } from "#shared/routes/cohosts";
import { getEvent } from "#shared/routes/events";
import { listGuest, signUp } from "./people.ts";

/** A signed-in account with no quota that co-hosts the event, and the calls that tests repeat. */
export async function joinEvent(app, { host, event }, terms = {}) {
  const account = await signUp(app, { name: "حساب قديم", messageQuota: 0 });
  const eventId = event.id;
  const { id: cohostId } = await host.api.call(addCohost, {
    eventId,
    name: "أم نورة",
    phone: account.phone,
    allowance: 10,
    ...terms,
  });

  const call = (route, args, options) => account.api.call(route, { eventId, ...args }, options);
  return {
    ...account,
    cohostId,
    call,
    refusal: (route, args) => account.api.refusal(route, { eventId, ...args }),
    list: (details) => listGuest(app, account, event, details),
    send: async (order) => (await call(sendInvitations, order)).queued,
    terms: async () => (await call(getEvent)).cohost,
  };
}

/** The topics that reach an account's screens. Call `stop` when done. */
export async function listenLive({ api }) {
  const abort = new AbortController();
  const response = await api.fetch("/api/live", { signal: abort.signal });
  const topics = [];
  (async () => {
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      topics.push(...[...chunk.matchAll(/data: (\w+)/g)].map(([, topic]) => topic));
    }
  })().catch(() => {});
  return { topics, stop: () => abort.abort() };
}
