import type { Language } from "../../basics/domain.ts";

/**
 * Nobody can answer an SMS, so none of these asks for a reply. `{words}` is the message's own text.
 * The link has the last line to itself, where no phone takes a neighbouring sign as part of it.
 */
export const SMS_PHRASES = {
  invitation: {
    ar: "{name}\nيسعدنا حضوركم {occasion}\n{date}\n{sender}\nلردّكم أو إيقاف رسائلنا:\n{link}",
    en: "{name}\nPlease join us for {occasion}\n{date}\n{sender}\nTo answer or opt out:\n{link}",
  },
  nudge: {
    ar: "{name}\nننتظر ردّكم على دعوة {sender} لحضور {occasion}\nللرد أو إيقاف الرسائل:\n{link}",
    en: "{name}\nFrom {sender}: can you join us for {occasion}?\nAnswer or opt out:\n{link}",
  },
  pass: {
    ar: "{name}\nبطاقة دخولكم إلى {occasion} جاهزة. أبرزوها عند الباب:\n{link}",
    en: "{name}\nYour pass for {occasion} is ready. Show it at the door:\n{link}",
  },
  reminder: {
    ar: "نذكّركم بموعد {occasion}\n{date}، {time}\n{venue}\nالتفاصيل أو إيقاف الرسائل:\n{link}",
    en: "Reminder: {occasion}\n{date}, {time}\n{venue}\nDetails or opt out:\n{link}",
  },
  change: {
    ar: "تغيّر موعد {occasion} أو مكانه:\n{date}، {time}\n{venue}\nالتفاصيل أو إيقاف الرسائل:\n{link}",
    en: "New details for {occasion}:\n{date}, {time}\n{venue}\nDetails or opt out:\n{link}",
  },
  postponement: {
    ar: "{name}\nنعتذر عن تأجيل {occasion}، وسنخبركم بالموعد الجديد.\nالتفاصيل أو إيقاف الرسائل:\n{link}",
    en: "{name}\nWe had to postpone {occasion}. A new date will follow.\nDetails or opt out:\n{link}",
  },
  cancellation: {
    ar: "{name}\nيؤسفنا إبلاغكم بإلغاء {occasion}. نشكر تفهّمكم.\nالتفاصيل أو إيقاف الرسائل:\n{link}",
    en: "{name}\nWe are sorry: {occasion} is cancelled.\nDetails or opt out:\n{link}",
  },
  thanks: {
    ar: "{name}\nشكرًا من القلب على حضوركم {occasion}.\n{sender}\nلإيقاف الرسائل:\n{link}",
    en: "{name}\nThank you for joining us at {occasion}.\n{sender}\nOpt out:\n{link}",
  },
  custom: {
    ar: "{sender}: {words}\nدعوتكم أو إيقاف الرسائل:\n{link}",
    en: "{sender}: {words}\nInvitation or opt out:\n{link}",
  },
  invitationLink: {
    ar: "دعوتكم، للرد أو إيقاف الرسائل:\n{link}",
    en: "Your invitation. Answer or opt out:\n{link}",
  },
  received: {
    ar: "وصلتنا رسالتكم. تجدون ردّكم وكل التفاصيل في رابط دعوتكم.",
    en: "We have your message. Your answer and the details are at your invitation's link.",
  },
  code: {
    ar: "رمزكم: {code}\nلا تشاركوه مع أحد.",
    en: "Your code: {code}\nDo not share it.",
  },
  welcome: {
    ar: "أهلًا {name}\nرمز دخولكم: {code}\nاحتفظوا به ولا تشاركوه مع أحد.\n{link}",
    en: "Welcome, {name}\nYour access code: {code}\nKeep it, and do not share it.\n{link}",
  },
  wordsAndLink: { ar: "{words}\n{link}", en: "{words}\n{link}" },
  words: { ar: "{words}", en: "{words}" },
  link: { ar: "{link}", en: "{link}" },
} satisfies Record<string, Record<Language, string>>;

export type SmsPhrase = keyof typeof SMS_PHRASES;
