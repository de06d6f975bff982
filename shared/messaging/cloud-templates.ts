import type { Language } from "../basics/domain.ts";

/**
 * A message as Meta must approve it before the official channel may send it. Operators have these
 * words on file with Meta: changing a body or the order of its values needs an edition of a new name
 * (`server/messaging/channels/cloud/editions.ts`).
 */
export interface CloudTemplate {
  /** What the admin's page calls it. */
  label: string;
  category: "marketing" | "utility" | "authentication";
  header?: "image" | "video";
  /** It carries the accept and decline buttons. */
  asks?: boolean;
  /** Values are written `{name}`. Meta allows none at the very start or end. */
  body: Record<Language, string>;
  /** Small print under the body, of 60 characters at most. */
  footer?: Record<Language, string>;
}

export const ANSWER_BUTTONS: Record<Language, string[]> = {
  ar: ["سأحضر", "أعتذر"],
  en: ["I will attend", "I cannot attend"],
};

const WHEN_AND_WHERE = {
  ar: "التاريخ: {date}\nالوقت: {time}\nالمكان: {venue}",
  en: "Date: {date}\nTime: {time}\nVenue: {venue}",
};

const HOW_TO_STOP = {
  ar: "إن أحببتم ألّا نراسلكم فأرسلوا: إيقاف",
  en: "If you would rather not hear from us, reply: stop",
};

const PLEASE_ANSWER = {
  ar: "تفاصيل دعوتكم على الرابط:\n{link}\n\nنرجو تأكيد حضوركم أو اعتذاركم من الأزرار أدناه.",
  en: "The details of your invitation:\n{link}\n\nPlease confirm or decline with the buttons below.",
};

/**
 * Worded for the Utility category: one named person, one appointment, a request to confirm, no
 * praise and no link button. Each opening differs, because Meta refuses two equal bodies.
 */
function invitation(opening: Record<Language, string>): Omit<CloudTemplate, "label"> {
  return {
    category: "utility",
    asks: true,
    body: {
      ar: `حيّاكم الله {name}،\n${opening.ar}\n\n${WHEN_AND_WHERE.ar}\n\n${PLEASE_ANSWER.ar}`,
      en: `Dear {name},\n${opening.en}\n\n${WHEN_AND_WHERE.en}\n\n${PLEASE_ANSWER.en}`,
    },
    footer: HOW_TO_STOP,
  };
}

const TEMPLATES = {
  invitation: {
    label: "دعوة بلا بطاقة",
    ...invitation({
      ar: "هذه دعوة باسمكم من {sender} لحضور {occasion}.",
      en: "This is your personal invitation from {sender} to {occasion}.",
    }),
  },
  invitation_image: {
    label: "دعوة ببطاقة",
    header: "image",
    ...invitation({
      ar: "هذه بطاقة دعوتكم من {sender} لحضور {occasion}.",
      en: "Here is your invitation card from {sender} for {occasion}.",
    }),
  },
  invitation_video: {
    label: "دعوة بفيديو",
    header: "video",
    ...invitation({
      ar: "في المقطع أعلاه دعوتكم من {sender} لحضور {occasion}.",
      en: "The video above is your invitation from {sender} to {occasion}.",
    }),
  },
  nudge: {
    label: "تذكير بالرد",
    category: "utility",
    asks: true,
    body: {
      ar: `حيّاكم الله {name}،\nلم يصلنا بعدُ ردّكم على دعوة {sender} لحضور {occasion} يوم {date}.\n\n${PLEASE_ANSWER.ar}`,
      en: `Dear {name},\nWe have not yet had your answer to the invitation from {sender} to {occasion} on {date}.\n\n${PLEASE_ANSWER.en}`,
    },
    footer: HOW_TO_STOP,
  },
  pass: {
    label: "بطاقة الدخول",
    category: "utility",
    header: "image",
    body: {
      ar: "أهلًا {name}،\nهذه بطاقة دخولكم إلى {occasion}. نرجو إبرازها عند الباب، وهي خاصة بكم.",
      en: "Hello {name},\nThis is your entry pass for {occasion}. Please show it at the door and keep it to yourself.",
    },
  },
  reminder: {
    label: "تذكير بالموعد",
    category: "utility",
    body: {
      ar: `حيّاكم الله {name}،\nنذكّركم بموعد {occasion}.\n\n${WHEN_AND_WHERE.ar}\n\nتفاصيل دعوتكم على الرابط:\n{link}\n\nبانتظار تشريفكم.`,
      en: `Dear {name},\nThis is a reminder of {occasion}.\n\n${WHEN_AND_WHERE.en}\n\nYour invitation is at this link:\n{link}\n\nWe look forward to seeing you.`,
    },
  },
  change: {
    label: "تغيير الموعد أو المكان",
    category: "utility",
    body: {
      ar: `حيّاكم الله {name}،\nتغيّرت تفاصيل {occasion}، وأصبحت كما يلي:\n\n${WHEN_AND_WHERE.ar}\n\nتفاصيل دعوتكم على الرابط:\n{link}\n\nنعتذر عن أي إزعاج.`,
      en: `Dear {name},\nThe details of {occasion} have changed, and are now:\n\n${WHEN_AND_WHERE.en}\n\nYour invitation is at this link:\n{link}\n\nWe are sorry for any trouble.`,
    },
  },
  postponement: {
    label: "تأجيل بلا موعد",
    category: "utility",
    body: {
      ar: "حيّاكم الله {name}،\nنفيدكم بتأجيل {occasion}، وسنبلغكم بالموعد الجديد فور تحديده.",
      en: "Dear {name},\nPlease note that {occasion} has been postponed. We will tell you the new date as soon as it is set.",
    },
  },
  cancellation: {
    label: "إلغاء المناسبة",
    category: "utility",
    body: {
      ar: "حيّاكم الله {name}،\nنأسف لإبلاغكم بإلغاء {occasion}. نشكر لكم تفهّمكم، ونلقاكم على خير.",
      en: "Dear {name},\nWe are sorry to tell you that {occasion} has been cancelled. Thank you for understanding.",
    },
  },
  thanks: {
    label: "شكر بعد المناسبة",
    category: "marketing",
    body: {
      ar: "حيّاكم الله {name}،\nيشكركم {sender} على مشاركتكم {occasion}. دامت دياركم عامرة بالأفراح.",
      en: "Dear {name},\n{sender} thanks you for being part of {occasion}. It meant a great deal to have you there.",
    },
  },
  code: {
    label: "رمز التحقق",
    category: "authentication",
    // Meta writes this one itself, so its words may differ a little.
    body: { ar: "{code} هو رمز التحقق الخاص بك.", en: "{code} is your verification code." },
  },
  welcome: {
    label: "ترحيب بحساب جديد",
    category: "utility",
    // Only an authentication template may carry a code, so this follows `code`.
    body: {
      ar: "أهلًا بك، حسابك لإرسال الدعوات جاهز، وأرسلنا لك ما يلزم للدخول في رسالة مستقلة.\n\nصفحة حسابك:\n{link}\n\nإن لم تصلك تلك الرسالة فاطلبها من الصفحة نفسها.",
      en: "Welcome. Your account for sending invitations is ready, and we have sent what you need to sign in separately.\n\nYour account is at:\n{link}\n\nIf that message has not come, ask for it on the same page.",
    },
  },
  notice: {
    label: "تنبيه عن الحساب",
    category: "utility",
    body: {
      ar: "لديك تنبيه بخصوص حسابك في منصة الدعوات:\n\n{text}\n\nتجد التفاصيل عند تسجيل الدخول إلى حسابك.",
      en: "There is a notice about your account on the invitations platform:\n\n{text}\n\nSign in to your account for the details.",
    },
  },
  message: {
    label: "رسالة من صاحب المناسبة",
    category: "marketing",
    body: {
      ar: "وصلتكم رسالة بخصوص المناسبة التي دُعيتم إليها:\n\n{text}\n\nمع أطيب التحيات من أصحاب الدعوة.",
      en: "You have a message about the event that you were invited to:\n\n{text}\n\nWith best wishes from your hosts.",
    },
  },
} satisfies Record<string, CloudTemplate>;

export type TemplateKey = keyof typeof TEMPLATES;
export const CLOUD_TEMPLATES: Record<TemplateKey, CloudTemplate> = TEMPLATES;
export const TEMPLATE_KEYS = Object.keys(TEMPLATES) as [TemplateKey, ...TemplateKey[]];

export const TEMPLATE_VALUE = /\{(\w+)\}/g;

/** A body as Meta takes it, with its values numbered. */
export function numberValues(body: string): string {
  let count = 0;
  return body.replace(TEMPLATE_VALUE, () => `{{${++count}}}`);
}
