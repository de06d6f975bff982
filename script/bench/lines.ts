import { newPhone } from "../../tests/support/people.ts";
import { seedPairedNumber } from "../../tests/support/whatsapp/seed.ts";
import { startWhatsApp } from "../../tests/support/whatsapp/server.ts";
import type { Program } from "./launch.ts";
import { until } from "./rounds.ts";
import type { Wedding } from "./seed.ts";
import { countOf, type Stage, select, startBaseline, startProduct } from "./stage.ts";

interface Lines {
  whatsapp: Awaited<ReturnType<typeof startWhatsApp>>;
  product: Program;
  baseline: Program;
  /** Connects a number for each host, and as many in the baseline. Gives the hosts' phones. */
  link(weddings: Wedding[]): Promise<string[]>;
}

/** The product and bare Baileys on one stand-in for WhatsApp, which runs in neither of them. */
export async function openLines(stack: AsyncDisposableStack, stage: Stage): Promise<Lines> {
  const whatsapp = await startWhatsApp({ decrypts: false, keeps: false });
  stack.defer(() => whatsapp.stop());
  stack.defer(() => select(stage, "update numbers set status = 'stopped'"));
  const address = { WHATSAPP_WS_URL: whatsapp.url };
  const product = stack.use(await startProduct(stage, address));
  const baseline = stack.use(await startBaseline(stage, "baileys", address));

  async function link(weddings: Wedding[]): Promise<string[]> {
    const phones = weddings.map(newPhone);
    for (const [at, { hostId }] of weddings.entries()) {
      await seedPairedNumber(stage.ctx, hostId, phones[at]);
    }
    await baseline.ask({ connect: weddings.map(newPhone) });
    await untilConnected(stage, phones.length);
    return phones;
  }
  return { whatsapp, product, baseline, link };
}

export function untilConnected(stage: Stage, count: number): Promise<void> {
  return until(
    "every number is connected",
    async () => (await countOf(stage, "numbers where status = 'connected'")) === count,
  );
}
