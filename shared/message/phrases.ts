import type { Language } from "../basics/domain.ts";
import type { FollowUpKind, MessageStyle } from "./wording.ts";

export type OurStyle = Exclude<MessageStyle, "custom">;
export type Opening = Exclude<FollowUpKind, "custom"> | "postponement";

interface Phrases {
  invitations: Record<OurStyle, { greeting: string; invite: string; closing: string }>;
  /** How each later message begins. */
  openings: Record<Opening, string>;
  /** An invitation tells its details as a card does, and a later message lists them by `labels`. */
  before: Record<"date" | "hijri" | "venue", string>;
  labels: Record<"date" | "time" | "venue" | "mapUrl", string>;
  whatChanged: string;
  /** Stands for a date, a time or a place that is not known. */
  undecided: string;
  answerByLink: string;
  detailsByLink: string;
  answerByReply: string;
  stop: string;
}

// A guest may be a man, a woman or a family, so the Arabic addresses all in the plural.
const ARABIC: Phrases = {
  invitations: {
    formal: {
      greeting: "السلام عليكم ورحمة الله وبركاته\n{name}",
      invite: "يسرّنا ويشرّفنا أن ندعوكم لحضور {occasion}.",
      closing: "وبحضوركم يكتمل سرورنا.",
    },
    friendly: {
      greeting: "يا هلا {name} 🌸",
      invite: "فرحتنا ما تكمل إلا بكم، وننتظركم في {occasion}.",
      closing: "وجودكم معنا أحلى هدية.",
    },
    short: { greeting: "{name}", invite: "ندعوكم لحضور {occasion}.", closing: "" },
    traditional: {
      greeting: "{name}\nالسلام عليكم ورحمة الله وبركاته، وبعد:",
      invite: "بكل الودّ والتقدير نتشرّف بدعوتكم لحضور {occasion}.",
      closing: "وبحضوركم يتمّ لنا الفرح والسرور، ودامت دياركم عامرة بالأفراح.",
    },
  },
  openings: {
    reminder: "{name}\nاقترب الموعد 🌸 نذكّركم بموعد {occasion}، ويسعدنا حضوركم.",
    nudge: "{name}\nما زلنا ننتظر ردّكم على دعوتنا لحضور {occasion}، لنُحسن استقبالكم.",
    change: "{name}\nنودّ إبلاغكم بتغيير في تفاصيل {occasion}.",
    postponement:
      "{name}\nنودّ إبلاغكم بتأجيل {occasion} إلى موعد نخبركم به لاحقًا بإذن الله. نعتذر منكم ونشكر تفهّمكم.",
    cancellation: "{name}\nيؤسفنا إبلاغكم بإلغاء {occasion}. نعتذر منكم ونشكر تفهّمكم.",
    thanks:
      "{name}\nشكرًا من القلب على حضوركم {occasion} 🤍 أسعدتمونا وشرّفتمونا، ودامت دياركم عامرة بالأفراح.",
  },
  before: { date: "يوم", hijri: "الموافق", venue: "في" },
  labels: { date: "التاريخ", time: "الوقت", venue: "المكان", mapUrl: "الموقع على الخريطة" },
  whatChanged: "الذي تغيّر:",
  undecided: "يُحدَّد لاحقًا",
  answerByLink: "هذه دعوتكم، ويسعدنا أن نعرف ردّكم:",
  detailsByLink: "التفاصيل وتعديل الرد:",
  answerByReply: "أو اكتبوا لنا *1* للحضور، أو *2* للاعتذار.",
  stop: "وإن أحببتم ألّا نراسلكم فاكتبوا «إيقاف»، ولكم منّا كل التقدير.",
};

const ENGLISH: Phrases = {
  invitations: {
    formal: {
      greeting: "Dear {name},",
      invite: "We request the pleasure of your company at {occasion}.",
      closing: "It would mean a great deal to have you with us.",
    },
    friendly: {
      greeting: "Hi {name} 🌸",
      invite: "Please join us for {occasion}.",
      closing: "It would not be the same without you!",
    },
    short: { greeting: "{name},", invite: "You are invited to {occasion}.", closing: "" },
    traditional: {
      greeting: "Dear {name},\nPeace be upon you.",
      invite: "We are honoured to invite you to {occasion}.",
      closing: "Your presence will complete our joy.",
    },
  },
  openings: {
    reminder: "Dear {name},\nThe day is near 🌸 We look forward to seeing you at {occasion}.",
    nudge: "Dear {name},\nWe would love to know whether you can join us for {occasion}.",
    change: "Dear {name},\nThere is a change to {occasion}.",
    postponement:
      "Dear {name},\nWe have had to postpone {occasion}, and will write again with the new date. Thank you for understanding.",
    cancellation:
      "Dear {name},\nWe are sorry to tell you that {occasion} has been cancelled. Thank you for understanding.",
    thanks: "Dear {name},\nThank you for joining us at {occasion} 🤍 You made our day.",
  },
  before: { date: "on", hijri: "which is", venue: "at" },
  labels: { date: "Date", time: "Time", venue: "Venue", mapUrl: "Map location" },
  whatChanged: "What changed:",
  undecided: "to be announced",
  answerByLink: "Here is your invitation, and we would love to have your answer:",
  detailsByLink: "For details or to change your answer:",
  answerByReply: "Or simply write *1* to accept, or *2* to decline.",
  stop: "If you would rather not hear from us, write “stop” and we will understand.",
};

export const PHRASES: Record<Language, Phrases> = { ar: ARABIC, en: ENGLISH };
