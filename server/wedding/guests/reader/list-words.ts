import { cleanLine, foldText } from "#shared/basics/arabic";

/** The words that people put in a list beside its guests. Patterns match folded text. */

const GROUP =
  /^(?:(?:قسم|قايمه|مدعوي|مدعوين|معازيم|ضيوف) )?(?:(?:ال)?(?:رجال|نسا|حريم|سيدات|بنات|شباب|عايله|عوايل|عايلات|اهل|اقارب|اصدقا|صديقات|زملا|زميلات|جيران|جارات|عمل|ذكر|انثي)|(?:اهل|اقارب|اصدقا|صديقات|زملا|زميلات|طرف|جماعه) \S+|كبار الشخصيات|men|women|ladies|male|female|family|friends|relatives|neighbou?rs|colleagues|work|vip|(?:bride|groom)(?:s)?(?: side| family)?)$/;
const TITLE =
  /(?:^| )(?:قايمه|كشف|الاسما|(?:ال)?(?:مدعوين|مدعوون|مدعوات|معازيم|ضيوف)|حفل|زواج|زفاف|دعوه|بسم الله|السلام عليكم|list|guests|wedding|invitations?|exported|generated|printed|page \d+|صفحه \d+)(?: |$)/;
const TOTAL = /^(?:(?:ال)?(?:مجموع|اجمالي)|(?:ال)?عدد|(?:grand |sub ?)?totals?|sum|count)(?: |$)/;
const HONORIFIC =
  /^(?:(?:ال)?(?:سيد|استاذ|دكتور|مهندس|شيخ|مكرم|اخ|اخت|عم|خال|حاج|انس)ه?|[دما]|mrs?|ms|miss|dr|eng|prof|sheikh)$/;

function bare(text: string): string {
  return foldText(text)
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

export function isGroupName(text: string): boolean {
  return GROUP.test(bare(text).replace(/ \d+$/, ""));
}

export function isHonorific(text: string): boolean {
  return HONORIFIC.test(bare(text));
}

export function isTotal(text: string): boolean {
  return TOTAL.test(bare(text));
}

/** A title, a greeting, a total or a comment: nobody to invite, and nothing to report. */
export function isCaption(text: string): boolean {
  return /^(?:#|\/\/)/.test(text) || TITLE.test(bare(text)) || isTotal(text);
}

/** The group that a line with no phone opens, as in "النساء" or "أهل الرياض:". */
export function groupOpenedBy(text: string): string | undefined {
  const name = cleanLine(text.replace(/\(.*\)|[^\p{L}\p{M}\p{N}' ]/gu, " "));
  const opens = isGroupName(name) || (/:[\s*_]*$/.test(text) && !isCaption(text));
  return opens ? name : undefined;
}

const BULLET =
  /^(?:[\s•·▪◦●○■□►◄★☆✓✔*_~>\p{Pd}\p{Extended_Pictographic}]|\ufe0f|\u200d|\[[ xX]?\])+/u;
const NUMBERING = /^(?:\(?\p{Nd}{1,5} ?[-–—.)/:_،٫]+|(?:\p{Nd}\ufe0f?\u20e3)+)/u;

/** A name without the numbering, bullets and punctuation of the list that it stood in. */
export function bareName(text: string): string {
  return cleanLine(text)
    .replace(BULLET, "")
    .replace(NUMBERING, "")
    .replace(BULLET, "")
    .replace(/^[\s:,،;؛|/.]+|[\s:,،;؛|/*_~=\p{Pd}]+$/gu, "");
}
