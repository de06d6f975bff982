import type { CloudTemplate, TemplateKey } from "./cloud-templates.ts";

const INVITATION = {
  category: "marketing",
  asks: true,
  body: {
    ar: "حيّاكم الله {name}،\nيتشرّف {sender} بدعوتكم لحضور {occasion}.\n\nالتاريخ: {date}\nالوقت: {time}\nالمكان: {venue}\n\nتفاصيل دعوتكم على الرابط:\n{link}\n\nنسعد بردّكم من الأزرار أدناه.",
    en: "Dear {name},\n{sender} has the pleasure of inviting you to {occasion}.\n\nDate: {date}\nTime: {time}\nVenue: {venue}\n\nYour invitation is at this link:\n{link}\n\nPlease answer with the buttons below.",
  },
} as const;

/**
 * The earlier wording of the templates that have since been reworded. Operators submitted it by
 * hand and still have it on file with Meta, so it must never change. It is not submitted any more.
 */
export const RELEASED_TEMPLATES: Partial<Record<TemplateKey, Omit<CloudTemplate, "label">>> = {
  invitation: INVITATION,
  invitation_image: { ...INVITATION, header: "image" },
  invitation_video: { ...INVITATION, header: "video" },
  nudge: {
    category: "marketing",
    asks: true,
    body: {
      ar: "حيّاكم الله {name}،\nما زلنا بانتظار ردّكم على دعوة {sender} لحضور {occasion} يوم {date}.\n\nتفاصيل دعوتكم على الرابط:\n{link}\n\nنسعد بردّكم من الأزرار أدناه.",
      en: "Dear {name},\nWe are still hoping to hear from you about the invitation from {sender} to {occasion} on {date}.\n\nYour invitation is at this link:\n{link}\n\nPlease answer with the buttons below.",
    },
  },
  welcome: {
    category: "utility",
    body: {
      ar: "أهلًا بك، حسابك لإرسال الدعوات جاهز.\n\nرمز الدخول: {code}\nرابط الدخول:\n{link}\n\nاحتفظ بالرمز ولا تشاركه مع أحد.",
      en: "Welcome. Your account for sending invitations is ready.\n\nAccess code: {code}\nSign in here:\n{link}\n\nKeep the code to yourself.",
    },
  },
};
