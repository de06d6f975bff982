import { newPhone } from "../../tests/support/people.ts";
import { seedPairedNumber } from "../../tests/support/whatsapp/seed.ts";
import { startWhatsApp } from "../../tests/support/whatsapp/server.ts";
import { countOf, type Environment, select, startBaseline, startProduct } from "./environment.ts";
import type { Program } from "./launch.ts";
import { until } from "./rounds.ts";
import type { Wedding } from "./seed.ts";

interface WhatsAppSetup {
  whatsapp: Awaited<ReturnType<typeof startWhatsApp>>;
  product: Program;
  baseline: Program;
  /** Connects a number for each host, and as many in the baseline. Gives the hosts' phones. */
  link(weddings: Wedding[]): Promise<string[]>;
}

/** The product and bare Baileys on one stand-in for WhatsApp, which runs in neither of them. */
export async function setUpWhatsApp(
  stack: AsyncDisposableStack,
  env: Environment,
): Promise<WhatsAppSetup> {
  const whatsapp = await startWhatsApp({ decrypts: false, keeps: false });
  stack.defer(() => whatsapp.stop());
  stack.defer(() => select(env, "update numbers set status = 'stopped'"));
  const address = { WHATSAPP_WS_URL: whatsapp.url };
  const product = stack.use(await startProduct(env, address));
  const baseline = stack.use(await startBaseline(env, "baileys", address));

  async function link(weddings: Wedding[]): Promise<string[]> {
    const phones = weddings.map(newPhone);
    for (const [at, { hostId }] of weddings.entries()) {
      await seedPairedNumber(env.ctx, hostId, phones[at]);
    }
    await baseline.ask({ connect: weddings.map(newPhone) });
    await untilConnected(env, phones.length);
    return phones;
  }
  return { whatsapp, product, baseline, link };
}

export function untilConnected(env: Environment, count: number): Promise<void> {
  return until(
    "every number is connected",
    async () => (await countOf(env, "numbers where status = 'connected'")) === count,
  );
}
