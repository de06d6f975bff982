import { ICONS } from "#server/wedding/invitation/page/icons";
import { html, type Markup } from "#server/wedding/invitation/page/markup";

const STEPS = [
  ["جهّزوا الدعوة", "اكتبوا الموعد والمكان، واختاروا تصميمًا أو ارفعوا بطاقتكم."],
  ["أضيفوا المدعوين", "من ملف إكسل، أو من جهات الاتصال، أو الصقوا القائمة كما هي."],
  ["راجعوا وأرسلوا", "ترون نص الرسالة وعدد من تصلهم قبل أن يخرج شيء."],
];

const ABILITIES = [
  [ICONS.check, "الردود أولًا بأول", "تعرفون من يحضر وكم معه، من الرابط أو من ردّه على الرسالة."],
  [ICONS.phone, "دخول بالباركود", "لكل مدعو بطاقة تُمسح بالجوال عند الباب، ولو انقطع الإنترنت."],
  [ICONS.people, "رجال ونساء، وعائلتان", "لكل قسم موعده وبطاقته، ولكل من يدعو معكم قائمته."],
  [ICONS.clock, "تذكير وشكر", "تذكير قبل الموعد، وخبر إن تغيّر، وكلمة شكر بعد الحفل."],
] as const;

export function howSection(): Markup {
  const steps = STEPS.map(([title, text]) => html`<li><h3>${title}</h3><p>${text}</p></li>`);
  const abilities = ABILITIES.map(
    ([icon, title, text]) => html`<li class="panel">${icon}<h3>${title}</h3><p>${text}</p></li>`,
  );
  return html`<section class="wrap"><h2>من القائمة إلى باب القاعة</h2>
<ol class="steps">${steps}</ol>
<ul class="abilities">${abilities}</ul></section>`;
}
