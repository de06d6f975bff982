import { formatDate } from "#shared/basics/dates";
import type { Language } from "#shared/basics/domain";
import { countOf, PEOPLE } from "#shared/basics/plural";
import type { Event } from "#shared/schema/events";
import { termLines, termsOf } from "#shared/wedding/house-rules";
import { namesFor } from "#shared/wedding/invitation-words";
import { timeForGuest } from "#shared/wedding/time-words";

/** All that we say to a guest. Each example that it offers is one that the reader understands. */
export interface Wording {
  accepted(seats: number): string;
  declined: string;
  askSeats(seats: number): string;
  tooMany(seats: number): string;
  /** The count was too high and we shall not ask again. */
  heldAt(seats: number): string;
  /** They named companions and no number. */
  companionsPassedOn(seats: number): string;
  whichEvent: string;
  /** Asked of a shared phone, above the names and `everyone`. */
  whoComes: string;
  whoDeclines: string;
  everyone: string;
  whichMeaning: string;
  closed: string;
  cancelled: string;
  noVenueYet: string;
  noDateYet: string;
  noPassNeeded: string;
  acceptForPass: string;
  resumed: string;
}

const ARABIC: Wording = {
  accepted: (seats) => `سجّلنا حضوركم (${countOf(seats, PEOPLE)})، ويسعدنا لقاؤكم 🌸`,
  declined: "سجّلنا اعتذاركم، ونشكركم على الرد 🤍",
  askSeats: (seats) => `سجّلنا حضوركم 🌸 كم عددكم؟ أرسلوا رقمًا من 1 إلى ${seats}.`,
  tooMany: (seats) =>
    `يسعدنا حضوركم 🌸 أقصى ما تتسع له الدعوة: ${countOf(seats, PEOPLE)}. كم عددكم؟ أرسلوا رقمًا من 1 إلى ${seats}.`,
  heldAt: (seats) =>
    `سجّلنا حضوركم (${countOf(seats, PEOPLE)})، وأبلغنا الداعي بالعدد الذي طلبتموه 🌸`,
  companionsPassedOn: (seats) =>
    `سجّلنا حضوركم (${countOf(seats, PEOPLE)})، وأوصلنا إلى الداعي رسالتكم عن المرافقين 🌸`,
  whoComes: "يسعدنا ذلك 🌸 من سيحضر؟ أرسلوا الرقم أو الاسم:",
  whoDeclines: "عمّن نسجّل الاعتذار؟ أرسلوا الرقم أو الاسم:",
  everyone: "الجميع",
  whichEvent: "لديكم أكثر من دعوة. أي مناسبة تقصدون؟ أرسلوا رقمها:",
  whichMeaning: "لم نتأكد من قصدكم. اكتبوا «سأحضر» أو «أعتذر»، أو العدد هكذا: «جايين 2».",
  closed: "انتهت مهلة الرد على الدعوة، وقد أوصلنا رسالتكم إلى الداعي.",
  cancelled: "نعتذر منكم، أُلغيت هذه المناسبة.",
  noVenueYet: "لم يُحدَّد المكان بعد، وسنخبركم به.",
  noDateYet: "لم يُحدَّد الموعد بعد، وسنخبركم به.",
  noPassNeeded: "لا تحتاجون إلى بطاقة دخول لهذه المناسبة، وحيّاكم الله.",
  acceptForPass: "تصلكم بطاقة الدخول بعد تأكيد الحضور. اكتبوا «سأحضر» لتأكيده.",
  resumed: "أهلًا بعودتكم 🌸 ستصلكم رسائلنا من جديد. لإيقافها اكتبوا «إيقاف».",
};

function people(count: number): string {
  return count === 1 ? "1 person" : `${count} people`;
}

const ENGLISH: Wording = {
  accepted: (seats) => `You are on the list (${people(seats)}). We look forward to seeing you 🌸`,
  declined: "We have noted that you cannot come. Thank you for letting us know 🤍",
  askSeats: (seats) =>
    `You are on the list 🌸 How many of you are coming? Send a number from 1 to ${seats}.`,
  tooMany: (seats) =>
    `We are glad you can come 🌸 The invitation is for up to ${people(seats)}. How many of you are coming? Send a number from 1 to ${seats}.`,
  heldAt: (seats) =>
    `You are on the list (${people(seats)}), and we have told your host how many you asked for 🌸`,
  companionsPassedOn: (seats) =>
    `You are on the list (${people(seats)}), and we have told your host that you asked about others 🌸`,
  whoComes: "We are glad 🌸 Who is coming? Send the number or the name:",
  whoDeclines: "Who cannot come? Send the number or the name:",
  everyone: "All of us",
  whichEvent: "You have more than one invitation. Which do you mean? Send its number:",
  whichMeaning:
    "We are not sure what you meant. Please write “coming”, “not coming”, or a count such as “2 people”.",
  closed: "The time for replies has passed, so we have passed your message to your host.",
  cancelled: "We are sorry, this event has been cancelled.",
  noVenueYet: "The venue is not settled yet. We will let you know.",
  noDateYet: "The date is not settled yet. We will let you know.",
  noPassNeeded: "You need no entry pass for this event.",
  acceptForPass: "Your entry pass follows once you accept. Write “coming” to accept.",
  resumed: "Welcome back 🌸 You will get our messages again. Write “stop” to end them.",
};

export const WORDING: Record<Language, Wording> = { ar: ARABIC, en: ENGLISH };

/** How a guest knows an event: by its invitation, never by the host's own title for it. */
export function eventName(event: Event, language: Language): string {
  const { occasion, sender } = namesFor(event, language);
  return `${occasion} (${sender})`;
}

export function whereAnswer(event: Event, language: Language): string {
  const { venue } = namesFor(event, language);
  return [`📍 ${venue || WORDING[language].noVenueYet}`, event.mapUrl].filter(Boolean).join("\n");
}

/** What a guest who accepts in the chat would otherwise never see: the note, rules and contact phone. */
export function hostNotes(event: Event, language: Language): string[] {
  const terms = termLines(termsOf(event, language)).join("\n");
  return [event.note && `📝 ${event.note}`, terms].filter(Boolean);
}

export function whenAnswer(event: Event, language: Language): string {
  const { startsAt, zone } = event;
  if (!startsAt) return WORDING[language].noDateYet;
  const [day, hijri] = (["gregorian", "hijri"] as const).map((style) =>
    formatDate(startsAt, style, zone, language),
  );
  return `📅 ${day}\n🌙 ${hijri}\n🕗 ${timeForGuest(event, language)}`;
}

/** One message, which names its event when the guest holds several invitations. */
export function composeAnswer(
  { event, guest }: { event: Event; guest: { language: Language } },
  invitations: number,
  paragraphs: string[],
): string {
  const heading = invitations > 1 ? [`*${eventName(event, guest.language)}*`] : [];
  return [...heading, ...paragraphs].join("\n\n");
}
