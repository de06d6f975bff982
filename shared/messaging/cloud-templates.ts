import type { Language } from "../basics/domain.ts";

/**
 * A message as Meta must approve it before the official channel may send it. Operators have these
 * words on file with Meta: changing a body or the order of its values needs a template of a new name.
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
}

export const ANSWER_BUTTONS: Record<Language, string[]> = {
  ar: ["سأحضر", "أعتذر"],
  en: ["I will attend", "I cannot attend"],
};

const WHEN_AND_WHERE = {
  ar: "التاريخ: {date}\nالوقت: {time}\nالمكان: {venue}",
  en: "Date: {date}\nTime: {time}\nVenue: {venue}",
};

const INVITATION = {
  category: "marketing",
  asks: true,
  body: {
    ar: `حيّاكم الله {name}،\nيتشرّف {sender} بدعوتكم لحضور {occasion}.\n\n${WHEN_AND_WHERE.ar}\n\nتفاصيل دعوتكم على الرابط:\n{link}\n\nنسعد بردّكم من الأزرار أدناه.`,
    en: `Dear {name},\n{sender} has the pleasure of inviting you to {occasion}.\n\n${WHEN_AND_WHERE.en}\n\nYour invitation is at this link:\n{link}\n\nPlease answer with the buttons below.`,
  },
} as const;

const TEMPLATES = {
  invitation: { ...INVITATION, label: "دعوة بلا بطاقة" },
  invitation_image: { ...INVITATION, label: "دعوة ببطاقة", header: "image" },
  invitation_video: { ...INVITATION, label: "دعوة بفيديو", header: "video" },
  nudge: {
    label: "تذكير بالرد",
    category: "marketing",
    asks: true,
    body: {
      ar: "حيّاكم الله {name}،\nما زلنا بانتظار ردّكم على دعوة {sender} لحضور {occasion} يوم {date}.\n\nتفاصيل دعوتكم على الرابط:\n{link}\n\nنسعد بردّكم من الأزرار أدناه.",
      en: "Dear {name},\nWe are still hoping to hear from you about the invitation from {sender} to {occasion} on {date}.\n\nYour invitation is at this link:\n{link}\n\nPlease answer with the buttons below.",
    },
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
    body: {
      ar: "أهلًا بك، حسابك لإرسال الدعوات جاهز.\n\nرمز الدخول: {code}\nرابط الدخول:\n{link}\n\nاحتفظ بالرمز ولا تشاركه مع أحد.",
      en: "Welcome. Your account for sending invitations is ready.\n\nAccess code: {code}\nSign in here:\n{link}\n\nKeep the code to yourself.",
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

/** The body as it is typed into Meta's form, with its values numbered. */
export function bodyToSubmit(key: TemplateKey, language: Language): string {
  let count = 0;
  return CLOUD_TEMPLATES[key].body[language].replace(TEMPLATE_VALUE, () => `{{${++count}}}`);
}
