import type { Language } from "../basics/domain.ts";
import type { FollowUpKind, MessageStyle } from "./wording.ts";

export type Opening = Exclude<MessageStyle | FollowUpKind, "custom"> | "postponement";

interface Phrases {
  openings: Record<Opening, string>;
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
  openings: {
    formal:
      "السلام عليكم ورحمة الله وبركاته\n{name}\n\nيسرّنا ويشرّفنا أن ندعوكم لحضور {occasion}، وبحضوركم يكتمل سرورنا.",
    friendly:
      "يا هلا {name} 🌸\n\nفرحتنا ما تكمل إلا بكم! ننتظركم في {occasion}، ووجودكم معنا أحلى هدية.",
    short: "{name}\nندعوكم لحضور {occasion}.",
    traditional:
      "بسم الله الرحمن الرحيم\n\n{name}\nالسلام عليكم ورحمة الله وبركاته، وبعد:\n\nبكل الودّ والتقدير نتشرّف بدعوتكم لحضور {occasion}، وبحضوركم يتمّ لنا الفرح والسرور.\nدامت دياركم عامرة بالأفراح.",
    reminder: "{name}\nاقترب الموعد 🌸 نذكّركم بموعد {occasion}، ويسعدنا حضوركم.",
    nudge: "{name}\nما زلنا ننتظر ردّكم على دعوتنا لحضور {occasion}، لنُحسن استقبالكم.",
    change: "{name}\nنودّ إبلاغكم بتغيير في تفاصيل {occasion}.",
    postponement:
      "{name}\nنودّ إبلاغكم بتأجيل {occasion} إلى موعد نخبركم به لاحقًا بإذن الله. نعتذر منكم ونشكر تفهّمكم.",
    cancellation: "{name}\nيؤسفنا إبلاغكم بإلغاء {occasion}. نعتذر منكم ونشكر تفهّمكم.",
    thanks:
      "{name}\nشكرًا من القلب على حضوركم {occasion} 🤍 أسعدتمونا وشرّفتمونا، ودامت دياركم عامرة بالأفراح.",
  },
  labels: { date: "التاريخ", time: "الوقت", venue: "المكان", mapUrl: "الموقع على الخريطة" },
  whatChanged: "الذي تغيّر:",
  undecided: "يُحدَّد لاحقًا",
  answerByLink: "لتأكيد الحضور أو الاعتذار:",
  detailsByLink: "التفاصيل وتعديل الرد:",
  answerByReply: "أو ردّوا هنا: *1* للحضور، *2* للاعتذار",
  stop: "لإيقاف الرسائل أرسلوا: إيقاف",
};

const ENGLISH: Phrases = {
  openings: {
    formal: "Dear {name},\n\nWe request the pleasure of your company at {occasion}.",
    friendly:
      "Hi {name} 🌸\n\nIt would not be the same without you! Please join us for {occasion}.",
    short: "{name},\nYou are invited to {occasion}.",
    traditional:
      "In the name of God, the Most Gracious, the Most Merciful\n\nDear {name},\nPeace be upon you.\n\nWe are honoured to invite you to {occasion}. Your presence will complete our joy.",
    reminder: "Dear {name},\nThe day is near 🌸 We look forward to seeing you at {occasion}.",
    nudge: "Dear {name},\nWe would love to know whether you can join us for {occasion}.",
    change: "Dear {name},\nThere is a change to {occasion}.",
    postponement:
      "Dear {name},\nWe have had to postpone {occasion}, and will write again with the new date. Thank you for understanding.",
    cancellation:
      "Dear {name},\nWe are sorry to tell you that {occasion} has been cancelled. Thank you for understanding.",
    thanks: "Dear {name},\nThank you for joining us at {occasion} 🤍 You made our day.",
  },
  labels: { date: "Date", time: "Time", venue: "Venue", mapUrl: "Map location" },
  whatChanged: "What changed:",
  undecided: "to be announced",
  answerByLink: "To accept or decline:",
  detailsByLink: "For details or to change your answer:",
  answerByReply: "Or reply here: *1* to accept, *2* to decline",
  stop: "To stop these messages, reply: stop",
};

export const PHRASES: Record<Language, Phrases> = { ar: ARABIC, en: ENGLISH };
