import { topUpClient } from "#shared/routes/halls";
import { newPhone } from "../../tests/support/people.ts";
import { deliver, orderLine, paidOrder } from "../../tests/support/shop.ts";
import { PACKAGE } from "./seed-accounts.ts";

/** One buyer's two orders. Each delivery comes twice, all at once, a refund perhaps first. */
export async function simulateShop({ client, seen }, random) {
  const phone = newPhone();
  const deliveries = [];
  let messages = 0;
  for (const quantity of [random.between(1, 3), random.between(1, 3)]) {
    const order = paidOrder(phone, { line_items: [orderLine(PACKAGE.product, { quantity })] });
    const refund = { ...order, status: "refunded", date_modified_gmt: "2031-03-01T09:00:00" };
    const refunded = random.chance(0.3);
    deliveries.push(order, order, ...(refunded ? [refund, refund] : []));
    if (!refunded) messages += quantity * PACKAGE.messages;
  }
  const post = async (order) => {
    const { status } = await client.retry(async (url) => ({ status: await deliver(url, order) }));
    if (status !== 200) throw new Error(`the shop's webhook answered ${status}`);
  };
  await Promise.all(random.shuffle(deliveries).map(post));
  seen.buyers.push({ phone, messages });
  await random.wait(1000, 3000);
}

export async function simulateHall({ client, seen, accounts }, random) {
  const topUp = async ({ id: clientId }) => {
    const amount = random.between(1, 6);
    await client.call(accounts.hall, topUpClient, { clientId, amount });
    seen.topUps.push({ clientId, amount });
  };
  await Promise.all(accounts.hosts.filter(({ ofHall }) => ofHall).map(topUp));
  await random.wait(500, 1500);
}
