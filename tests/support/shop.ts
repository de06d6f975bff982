import { createHmac } from "node:crypto";

export const SHOP_SECRET = "demoSecret42";

let orders = 5000;

/** A paid order as WooCommerce writes it. */
export function paidOrder(phone, fields = {}) {
  return {
    id: ++orders,
    status: "processing",
    date_created_gmt: "2031-03-01T08:00:00",
    date_modified_gmt: "2031-03-01T08:05:00",
    date_paid: "2031-03-01T11:05:00",
    billing: { first_name: "سعد", last_name: "الحربي", phone, country: "SA" },
    line_items: [orderLine("INV-100")],
    refunds: [],
    ...fields,
  };
}

export function orderLine(sku, fields = {}) {
  return { name: "باقة / دعوات", sku, product_id: 70, variation_id: 0, quantity: 1, ...fields };
}

/** Posts as the shop does, with PHP's way of writing slashes and Arabic. Gives the status. */
export async function deliver(url, order, { secret = SHOP_SECRET, headers = {} } = {}) {
  const body =
    typeof order === "string"
      ? order
      : JSON.stringify(order)
          .replaceAll("/", "\\/")
          .replace(
            /[^ -~]/g,
            (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
          );
  const response = await fetch(`${url}/api/webhook/woocommerce`, {
    method: "POST",
    body,
    headers: {
      "content-type": "application/json",
      "x-wc-webhook-source": "https://shop.example/",
      "x-wc-webhook-topic": "order.updated",
      "x-wc-webhook-delivery-id": "the same for every order in one second",
      "x-wc-webhook-signature": createHmac("sha256", secret).update(body).digest("base64"),
      ...headers,
    },
  });
  await response.arrayBuffer();
  return response.status;
}
