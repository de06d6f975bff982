import type { Location } from "#server/messaging/manager/channel";

const DEGREES = String.raw`(-?\d{1,3}\.\d+)`;
const PAIR = `${DEGREES},[ +]*${DEGREES}`;

/** The place itself comes before the centre of the view, which may be streets away from it. */
const FORMS = [
  `.*!3d${DEGREES}!4d${DEGREES}`,
  `[?&](?:q|query|destination|daddr|coordinate)=(?:loc:)?${PAIR}`,
  `[?&]mlat=${DEGREES}&mlon=${DEGREES}`,
  `/(?:place|search|dir/[^/]*)/${PAIR}`,
  `[?&](?:ll=|to=ll\\.)${PAIR}`,
  `^(?!.*/dir/).*/@${PAIR}`,
].map((form) => new RegExp(form));

/** The point that a map link spells out. The link is never fetched, so a short one gives none. */
export function mapCoordinates(mapUrl: string): Location | undefined {
  const link = mapUrl
    .replace(/%2C/gi, ",")
    .replace(/%20|%2B/gi, " ")
    .replace(/%3A/gi, ":");
  const match = FORMS.map((form) => form.exec(link)).find(Boolean);
  const [latitude, longitude] = [Number(match?.[1]), Number(match?.[2])];
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
    ? { latitude, longitude }
    : undefined;
}
