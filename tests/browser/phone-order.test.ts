import { expect, test } from "vitest";
import { renderText } from "#server/wedding/cards/drawing/lettering";
import { useApp } from "../support/app.ts";
import { useBrowser } from "../support/browser.ts";
import { invitedGuest } from "../support/chats.ts";
import { linkNumber } from "../support/numbers.ts";
import { planEvent, signUp } from "../support/people.ts";

const app = useApp();
const open = useBrowser(app);

/** The groups of a phone as they stand on the screen, from the left, in each text that holds it. */
async function shownOrders(page, groups) {
  await page.getByText(groups.at(-1)).first().waitFor();
  return page.evaluate((parts) => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const orders = new Set();
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      if (!parts.every((part) => node.data.includes(part))) continue;
      const placed = parts.map((part) => {
        const range = document.createRange();
        range.setStart(node, node.data.indexOf(part));
        range.setEnd(node, node.data.indexOf(part) + part.length);
        const { top, left } = range.getBoundingClientRect();
        return { part, top, left };
      });
      placed.sort((one, other) => one.top - other.top || one.left - other.left);
      orders.add(placed.map(({ part }) => part).join(" "));
    }
    return [...orders];
  }, groups);
}

test("a phone in Arabic text keeps its order for the guest and for the host", async () => {
  const [latin, arabic, foreign] = ["055 111 0599", "٠٥٤ ٢٢٢ ٠٥٩٨", "+965 9900 0597"];
  const host = await signUp(app);
  await linkNumber(app, host);
  const details = { note: `للاستفسار ${latin}\nأو ${arabic}`, venue: `القصر ${foreign}` };
  const event = await planEvent(app, host, { ...details, qrEntry: true });
  const guest = await invitedGuest(app, host, event, { note: `السائق ${latin}` });
  const [invitation] = await guest.deliveries();
  expect(invitation.text).toContain(`\u2066${foreign}\u2069`);
  await guest.says(`يمكن أحضر ${arabic}`);

  const page = await open(`/i/${guest.token}`);
  const expectInOrder = async (on, phone) =>
    expect(await shownOrders(on, phone.split(" "))).toEqual([phone]);
  for (const phone of [latin, arabic, foreign]) await expectInOrder(page, phone);

  const home = `/dashboard/events/${event.id}`;
  const dashboard = await open(home, { as: host });
  await expectInOrder(dashboard, foreign);
  for (const [path, phone] of Object.entries({ guests: latin, replies: arabic })) {
    await dashboard.goto(new URL(`${home}/${path}`, dashboard.url()).href);
    await expectInOrder(dashboard, phone);
  }
});

/** The widths of the words on a drawn line, from the left. */
function groupWidths({ data, info }) {
  const inked = Array.from({ length: info.width }, (_, x) =>
    Array.from({ length: info.height }).some((_, y) => data[(y * info.width + x) * 4 + 3] > 0),
  );
  const columns = inked.map(Number).join("");
  return columns.split(/0{16,}/).map((group) => group.length);
}

test.each(["05 5000 000599", "٥٥ ٥٥٥٥ ٥٥٥٥٥٥"])("a card draws %s from the left", async (phone) => {
  const style = { face: "modern", size: 80, color: "#000000" };
  const widths = groupWidths(await renderText(`هاتف ${phone}`, style));
  expect(widths).toHaveLength(4);
  const [short, middle, long] = widths;
  expect([short < middle, middle < long]).toEqual([true, true]);
});
