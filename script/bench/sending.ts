import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { setLimits } from "../../tests/support/numbers.ts";
import { newPhone } from "../../tests/support/people.ts";
import { countOf, type Environment, signIn } from "./environment.ts";
import { atLeast, median, type Result } from "./results.ts";
import { sideBySide, timed, until } from "./rounds.ts";
import { INVITATION, listGuests, seedHostsWithEvents } from "./seed.ts";
import { setUpWhatsApp } from "./whatsapp-setup.ts";

const SOCKETS = 100;
const MESSAGES_PER_SOCKET = 5;
const MESSAGES = SOCKETS * MESSAGES_PER_SOCKET;

/**
 * Every message opens a chat with a new phone, as an invitation does. The product's time runs from
 * the hosts' requests to send until the last delivery receipt is stored.
 */
export async function benchSending(env: Environment): Promise<Result[]> {
  await using stack = new AsyncDisposableStack();
  await setLimits(env);
  const { whatsapp, product, baseline, link } = await setUpWhatsApp(stack, env);
  const weddings = await seedHostsWithEvents(env.ctx, SOCKETS);
  await link(weddings);
  const apis = await Array.fromAsync(weddings, ({ code }) => signIn(product, code));
  const eventIds = weddings.map(({ eventId }) => eventId);

  const reached: string[] = [];
  whatsapp.on("delivery", ({ to }) => reached.push(to));
  async function rateOf(send: () => Promise<unknown>): Promise<number> {
    const milliseconds = await timed(send);
    const phones = reached.splice(0);
    if (phones.length !== MESSAGES || new Set(phones).size !== MESSAGES) {
      throw new Error(`${phones.length} deliveries were made of ${MESSAGES} messages.`);
    }
    return (1000 * MESSAGES) / milliseconds;
  }

  async function invite(): Promise<void> {
    await Promise.all(apis.map((api, at) => api.call(sendInvitations, { eventId: eventIds[at] })));
    await until("every message has left", () => reached.length >= MESSAGES);
    const undelivered = "outbox where event_id = any($1) and status <> 'delivered'";
    await until("all are delivered", async () => !(await countOf(env, undelivered, [eventIds])));
  }

  const rates = await sideBySide({ warmUp: 1, rounds: 3 }, [
    async () => {
      await listGuests(env.ctx, weddings, { each: MESSAGES_PER_SOCKET, invited: false });
      return rateOf(invite);
    },
    () => {
      const to = weddings.map(() => Array.from({ length: MESSAGES_PER_SOCKET }, newPhone));
      return rateOf(() => baseline.ask({ to, text: INVITATION }));
    },
  ]);
  const [ours, bare] = rates.map(median);
  const detail = `${Math.round(ours)}/s against ${Math.round(bare)}/s`;
  return [atLeast(0.85, "Sending on 100 sockets (× baseline rate)", ours / bare, detail)];
}
