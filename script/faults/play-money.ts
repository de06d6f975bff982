import { topUpClient } from "../../shared/routes/hall.ts";
import { newPhone } from "../../tests/support/people.ts";
import { deliver, orderLine, paidOrder } from "../../tests/support/shop.ts";
import { PACKAGE } from "./cast.ts";

/** One buyer's two orders. Each delivery comes twice, all at once, a refund perhaps first. */
export async function playShop({ caller, told }, dice) {
  const phone = newPhone();
  const deliveries = [];
  let messages = 0;
  for (const quantity of [dice.between(1, 3), dice.between(1, 3)]) {
    const order = paidOrder(phone, { line_items: [orderLine(PACKAGE.product, { quantity })] });
    const refund = { ...order, status: "refunded", date_modified_gmt: "2031-03-01T09:00:00" };
    const refunded = dice.chance(0.3);
    deliveries.push(order, order, ...(refunded ? [refund, refund] : []));
    if (!refunded) messages += quantity * PACKAGE.messages;
  }
  const post = async (order) => {
    const { status } = await caller.persist(async (url) => ({ status: await deliver(url, order) }));
    if (status !== 200) throw new Error(`the shop's webhook answered ${status}`);
  };
  await Promise.all(dice.shuffle(deliveries).map(post));
  told.buyers.push({ phone, messages });
  await dice.wait(1000, 3000);
}

export async function playHall({ caller, told, cast }, dice) {
  const topUp = async ({ id: clientId }) => {
    const amount = dice.between(1, 6);
    await caller.call(cast.hall, topUpClient, { clientId, amount });
    told.topUps.push({ clientId, amount });
  };
  await Promise.all(cast.hosts.filter(({ ofHall }) => ofHall).map(topUp));
  await dice.wait(500, 1500);
}
