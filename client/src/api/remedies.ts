/** A screen where the cause can be mended. A path with no leading slash is inside the open event. */
interface Screen {
  label: string;
  path: string;
}

/**
 * `contact`: only support or the hall can mend it. `report`: it should pass, and they can be told
 * if it does not. `ask_host`: only the event's host can.
 */
export type Remedy = Screen | "contact" | "report" | "ask_host" | "top_up" | "reload";

const EVENTS = { label: "مناسباتي", path: "/dashboard" };
const NEW_EVENT = { label: "مناسبة جديدة", path: "/dashboard/new" };
const DETAILS = { label: "تفاصيل المناسبة", path: "details" };
const GUESTS = { label: "قائمة المدعوين", path: "guests" };
const SENDING = { label: "صفحة الإرسال", path: "send" };
const DOOR = { label: "صفحة الاستقبال", path: "door" };
const NUMBERS = { label: "أرقام واتساب", path: "/dashboard/numbers" };
const HALLS = { label: "صفحة القاعات", path: "/admin/halls" };

export const REMEDY_BY_CODE: Record<string, Remedy> = {
  account_suspended: "contact",
  suspended_by_admin: "contact",
  no_system_number: "contact",
  gateway_not_set: "contact",
  price_not_set: "contact",
  ask_your_hall: "contact",
  qr_not_allowed: "contact",
  sign_up_closed: "report",
  custom_limit: "report",

  allowance_too_low: "ask_host",
  seat_allowance_too_low: "ask_host",
  host_only: "ask_host",
  host_suspended: "ask_host",
  too_many_proposals: "ask_host",

  policy_changed: "reload",
  cross_site: "reload",
  signed_out: { label: "تسجيل الدخول", path: "/login" },

  too_many_events: EVENTS,
  too_much_media: EVENTS,
  event_was_held: NEW_EVENT,
  event_cancelled: NEW_EVENT,
  event_finished: NEW_EVENT,
  missing_details: DETAILS,
  rsvp_closed: DETAILS,
  guests_invited: DETAILS,
  too_many_guests: GUESTS,
  too_late_to_undo: GUESTS,
  nobody_to_invite: GUESTS,
  notices_waiting: SENDING,
  way_closed: SENDING,
  section_has_doors: DOOR,
  qr_entry_off: DOOR,
  no_number: { label: "ربط رقم", path: "number" },
  too_many_numbers: NUMBERS,

  hall_client: HALLS,
  subscription_unpaid: HALLS,
  own_password: { label: "حسابي", path: "/admin/account" },
  account_gone: { label: "الداعون", path: "/admin/hosts" },
  cloud_not_set_up: { label: "واتساب الرسمي", path: "/admin/cloud" },
};

interface Refused {
  status: number;
  code: string;
  details: Record<string, unknown>;
}

/**
 * The next step after a refusal. There is none when it is mended where the person stands: a wrong
 * field, a clash that the message names, or a lost connection.
 */
export function remedyFor({ status, code, details }: Refused): Remedy | undefined {
  // Only a co-host is not told by how much, since the quota is the host's.
  if (code === "quota_too_low") return "short" in details ? "top_up" : "ask_host";
  if (code in REMEDY_BY_CODE) return REMEDY_BY_CODE[code];
  if (status === 404) return "reload";
  return status === 403 || status === 429 || status >= 500 ? "report" : undefined;
}
