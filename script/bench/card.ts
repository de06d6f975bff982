import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { getCardFile, setCardLayout, uploadCard } from "#shared/routes/cards";
import { getInviteCard } from "#shared/routes/invitation/page";
import { FIRST_NAME_SPOT, FIRST_PASS_SPOT } from "#shared/wedding/card-layout";
import { type Environment, select, signIn, startProduct } from "./environment.ts";
import { atMost, median, type Result, rounded } from "./results.ts";
import { sideBySide, timed } from "./rounds.ts";
import { listGuests, NAMES, seedHostWithEvent } from "./seed.ts";

const PLAN = { warmUp: 10, rounds: 100 };
const SIZE = { width: 1080, height: 1350 };
const FONT = "@expo-google-fonts/aref-ruqaa/700Bold/ArefRuqaa_700Bold.ttf";

/** Each card is another guest's, with their name and pass on it, fetched over HTTP. */
export async function benchCard(env: Environment): Promise<Result[]> {
  await using product = await startProduct(env);
  const wedding = await seedHostWithEvent(env.ctx);
  const { eventId } = wedding;
  await listGuests(env.ctx, [wedding], { each: PLAN.warmUp + PLAN.rounds });
  const guests = await select(env, "select token from guests where event_id = $1", [eventId]);

  const api = await signIn(product, wedding.code);
  const noise = { type: "gaussian", mean: 200, sigma: 30 } as const;
  const bytes = await sharp({ create: { ...SIZE, channels: 3, noise } })
    .blur(2)
    .jpeg()
    .toBuffer();
  await api.call(uploadCard, { eventId }, { bytes });
  const layout = { name: FIRST_NAME_SPOT, pass: FIRST_PASS_SPOT };
  await api.call(setCardLayout, { eventId, layout });
  const artwork = await api.call(getCardFile, { eventId });

  const names = [...NAMES];
  const times = await sideBySide(PLAN, [
    () => timed(() => api.call(getInviteCard, guests.pop())),
    () => timed(() => drawBare(artwork, names.pop())),
  ]);
  const [ours, bare] = times.map(median);
  const detail = `${rounded(ours)} ms against ${rounded(bare)} ms`;
  return [atMost(0.7, "Personal card (× baseline time)", ours / bare, detail)];
}

/** The same artwork, face, size and JPEG settings, with the name alone. */
function drawBare(artwork: Buffer, name: string): Promise<Buffer> {
  const text = {
    text: `\u200f${name}`,
    font: `Aref Ruqaa Bold ${Math.round(FIRST_NAME_SPOT.size * SIZE.width)}`,
    fontfile: fileURLToPath(import.meta.resolve(FONT)),
    dpi: 72,
    rgba: true,
  };
  return sharp(artwork)
    .composite([{ input: { text } }])
    .jpeg({ quality: 88, optimiseCoding: false })
    .toBuffer();
}
