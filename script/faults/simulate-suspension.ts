import { getSendingStatus, listCampaigns, retryFailed } from "#shared/routes/campaigns/campaigns";
import { answerForGuest } from "#shared/routes/guests/guests";
import { resumeClient, suspendClient } from "#shared/routes/halls";
import { inviteSilentGuests } from "./simulate-host.ts";

/** A hall suspends a client whose invitations and a pass are waiting, and then resumes them. */
export async function simulateSuspension(run, host, random) {
  const { client, seen, accounts } = run;
  const { eventId, id: clientId } = host;
  const isSending = async () =>
    (await client.call(host, getSendingStatus, { eventId })).progress.queued > 0;
  const guests = await inviteSilentGuests(run, host, 5, random);
  while (!guests[0].invited && (await isSending())) await random.wait(100, 300);
  // A pass that follows the host's answer waits its turn.
  await client.call(host, answerForGuest, { guestId: guests[0].id, attending: true });

  await client.call(accounts.hall, suspendClient, { clientId });
  const from = Date.now();
  await random.wait(500, 1500);
  seen.suspensions.push({ hostId: host.id, from, until: Date.now() });
  await client.call(accounts.hall, resumeClient, { clientId });

  const { items } = await client.call(host, listCampaigns, { eventId });
  for (const { id: campaignId } of items.filter(({ progress }) => progress.failed > 0)) {
    seen.sends.push({ eventId, ...(await client.call(host, retryFailed, { campaignId })) });
  }
  while (run.isRunning() && (await isSending())) await random.wait(300, 700);
}
