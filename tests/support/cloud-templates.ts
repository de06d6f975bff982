import { LANGUAGES } from "#shared/basics/domain";
import { ANSWER_BUTTONS, CLOUD_TEMPLATES, numberValues } from "#shared/messaging/cloud-templates";
import { RELEASED_TEMPLATES } from "#shared/messaging/released-cloud-templates";

const CODE_BODIES = { ar: "{{1}} هو رمز التحقق الخاص بك.", en: "{{1}} is your verification code." };
const NAMES_A_CODE = /(رمز (الدخول|التحقق)|\bcode)[^\n]{0,8}\{\{|\}\} is your [\w ]*code/i;

export const partOf = ({ components }, wanted) => components.find(({ type }) => type === wanted);

/** Meta writes an authentication template's body itself. */
export const bodyOf = (template) => partOf(template, "BODY").text ?? CODE_BODIES[template.language];

/** A template in both languages, as the release told operators to type it into Meta's site. */
export function typedByHand(name, key) {
  const { category, header, asks, body } = RELEASED_TEMPLATES[key] ?? CLOUD_TEMPLATES[key];
  return LANGUAGES.map((language) => ({
    name,
    language,
    status: "APPROVED",
    category: category.toUpperCase(),
    components: [
      header && { type: "HEADER", format: header.toUpperCase() },
      { type: "BODY", text: numberValues(body[language]) },
      asks && {
        type: "BUTTONS",
        buttons: ANSWER_BUTTONS[language].map((text) => ({ type: "QUICK_REPLY", text })),
      },
    ].filter(Boolean),
  }));
}

/** Why Meta would not take a template, given those on file and the uploaded samples' types. */
export function faultOf(template, onFile, sampleTypes) {
  const { name, language, category } = template;
  const [header, body, footer, buttons] = ["HEADER", "BODY", "FOOTER", "BUTTONS"].map((type) =>
    partOf(template, type),
  );
  const others = onFile.filter((other) => other.language === language);
  if (!/^[a-z0-9_]+$/.test(name) || !body) return "Invalid name, or no body";
  if (others.some((other) => other.name === name)) return "Content in this language already exists";
  if (category === "AUTHENTICATION") {
    const isPreset = !body.text && !header && buttons?.buttons[0].type === "OTP";
    return isPreset ? undefined : "An authentication template has preset text and an OTP button";
  }
  if (!["UTILITY", "MARKETING"].includes(category)) return "Invalid category";
  if (others.some((other) => bodyOf(other) === body.text)) return "Duplicate of another template";
  if (NAMES_A_CODE.test(body.text)) return "A code needs the authentication category";
  if (/^\s*\{\{|\}\}[\s.]*$/.test(body.text)) return "A variable cannot start or end the body";
  if (body.text.length > 1024 || footer?.text.length > 60) return "Too long";
  if (buttons?.buttons.some(({ text }) => text.length > 25)) return "A button's text is too long";

  const samples = (body.example?.body_text?.[0] ?? []).filter(Boolean);
  if (samples.length !== body.text.split("{{").length - 1) return "A variable has no sample";
  const sampleType = sampleTypes.get(header?.example?.header_handle?.[0]);
  if (header && !sampleType?.startsWith(header.format.toLowerCase())) {
    return "The header has no sample";
  }
}
