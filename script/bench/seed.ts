import { createAccount } from "#server/accounts/management/create-account";
import type { Context } from "#server/platform/context";
import { createEvent } from "#server/wedding/events/create-event";
import { foldText } from "#shared/basics/arabic";
import { DAY, DEFAULT_ZONE, later, wallTime } from "#shared/basics/dates";
import { UNLIMITED } from "#shared/basics/domain";

const HOSTS = 1000;
const GUESTS_EACH = 500;

const GIVEN = "محمد عبدالله فهد سعد خالد نورة سارة هند ريم لطيفة أحمد إبراهيم منيرة".split(" ");
const FAMILIES =
  "العتيبي القحطاني الدوسري الشمري الحربي المطيري الزهراني الغامدي السبيعي العنزي الشهري";

/** 1,859 different names. */
export const NAMES = FAMILIES.split(" ").flatMap((family) =>
  GIVEN.flatMap((father) => GIVEN.map((name) => `${name} ${father} ${family}`)),
);

/** About as long as a real one. */
export const INVITATION = `${"يسرّنا دعوتكم إلى حفل زواج ابننا فهد، وبحضوركم تكتمل فرحتنا. ".repeat(4)}`;

export interface Wedding {
  hostId: string;
  /** The host's access code. */
  code: string;
  eventId: string;
}

/** A new host with a complete event, with QR entry, a month from now. */
export async function seedHostWithEvent(ctx: Context): Promise<Wedding> {
  const host = { role: "user", name: "أبو فهد", messageQuota: UNLIMITED, onboarded: true } as const;
  const { account, code } = await createAccount(ctx, host);
  const event = await createEvent(ctx, account.id, {
    title: "زواج فهد ونورة",
    sender: "أبو فهد",
    occasion: "حفل زواج ابننا فهد",
    date: wallTime(later(ctx.clock.now(), 30 * DAY), DEFAULT_ZONE).date,
    time: "20:30",
    venue: "قاعة اللؤلؤة",
    qrEntry: true,
  });
  return { hostId: account.id, code, eventId: event.id };
}

export function seedHostsWithEvents(ctx: Context, count: number): Promise<Wedding[]> {
  return Array.fromAsync({ length: count }, () => seedHostWithEvent(ctx));
}

const INSERT_GUESTS = `
  insert into guests (event_id, name, folded_name, phone, seats, "group", token, pass,
    rsvp, accepted_seats, invitation_id, delivery, created_at)
  select event_id, ($2::text[])[name], ($3::text[])[name], '+96655' || lpad(serial::text, 7, '0'),
    2, 'مجموعة ' || place % 6, left(md5(gen_random_uuid()::text), 25),
    lpad((random() * 1e14)::bigint::text, 14, '0') || lpad(serial::text, 14, '0'),
    rsvp, case when rsvp = 'accepted' then 2 else 0 end,
    case when $7 then gen_random_uuid() end, case when $7 then 'delivered' end, now()
  from unnest($1::uuid[]) with ordinality as wedding (event_id, nth),
    generate_series(0, $4::int - 1) place,
    lateral (select $5 + (nth - 1) * $4 + place as serial) numbered,
    lateral (select 1 + serial * 7 % cardinality($2::text[]) as name,
      ($6::text[])[1 + place % cardinality($6::text[])] as rsvp) chosen
  order by serial`;

const INSERT_INVITATIONS = `
  insert into outbox (id, wire_id, kind, priority, host_id, event_id, guest_id, phone, language,
    text, fields, status, not_before, created_at, left_at)
  select invitation_id, '3EB0' || token, 'invitation', 5, host_id, event_id, guests.id, phone, 'ar',
    $2, '{}', 'delivered', now(), now(), now()
  from guests join events on events.id = event_id where event_id = any($1)`;

interface GuestList {
  each: number;
  /** Guests take these answers in turn. */
  answers?: string[];
  /** Each has a delivered invitation in the outbox. */
  invited?: boolean;
}

/** Written by SQL, which takes seconds where the product's own path would take minutes. */
export async function listGuests(
  { pool }: Context,
  weddings: Wedding[],
  { each, answers = ["pending"], invited = true }: GuestList,
): Promise<void> {
  const eventIds = weddings.map(({ eventId }) => eventId);
  const { rows } = await pool.query("select last_value::int from guests_position_seq");
  const names = [NAMES, NAMES.map(foldText)];
  await pool.query(INSERT_GUESTS, [eventIds, ...names, each, rows[0].last_value, answers, invited]);
  if (invited) await pool.query(INSERT_INVITATIONS, [eventIds, INVITATION]);
}

/**
 * Every guest has been invited. Half of the weddings have everyone's yes. The others await their
 * answers, half of them with QR entry and half without.
 */
export async function seedPlatform(ctx: Context): Promise<void> {
  const weddings = await seedHostsWithEvents(ctx, HOSTS);
  await Promise.all(
    ["pending", "accepted"].map((answer, half) =>
      listGuests(ctx, weddings.slice((half * HOSTS) / 2, ((half + 1) * HOSTS) / 2), {
        each: GUESTS_EACH,
        answers: [answer],
      }),
    ),
  );
  await ctx.pool.query("update events set qr_entry = false where id = any($1)", [
    weddings.slice(0, HOSTS / 4).map(({ eventId }) => eventId),
  ]);
  // Left to itself, PostgreSQL would do both in the middle of a measurement.
  await ctx.pool.query("vacuum analyze");
  await ctx.pool.query("checkpoint");
}
