import { cleanLine, foldText } from "#shared/basics/arabic";

/** The words that people put in a list beside its guests. Patterns match folded text. */

const GROUP =
  /^(?:(?:قسم|قايمه|مدعوي|مدعوين|معازيم|ضيوف) )?(?:(?:ال)?(?:رجال|نسا|حريم|سيدات|بنات|شباب|عايله|عوايل|عايلات|اهل|اقارب|اصدقا|صديقات|زملا|زميلات|جيران|جارات|عمل|ذكر|انثي)|(?:اهل|اقارب|اصدقا|صديقات|زملا|زميلات|طرف|جماعه) \S+|كبار الشخصيات|men|women|ladies|male|female|family|friends|relatives|neighbou?rs|colleagues|work|vip|(?:bride|groom)(?:s)?(?: side| family)?)$/;
const TITLE =
  /(?:^| )(?:قايمه|كشف|الاسما|(?:ال)?(?:مدعوين|مدعوون|مدعوات|معازيم|ضيوف)|حفل|زواج|زفاف|دعوه|بسم الله|السلام عليكم|(?:صباح|مسا) (?:الخير|النور)|list|guests|wedding|invitations?|exported|generated|printed|page \d+|صفحه \d+)(?: |$)/;
const TOTAL = /^(?:(?:ال)?(?:مجموع|اجمالي)|(?:ال)?عدد|(?:grand |sub ?)?totals?|sum|count)(?: |$)/;
const HONORIFIC =
  /^(?:(?:ال)?(?:سيد|استاذ|دكتور|مهندس|شيخ|مكرم|اخ|اخت|عم|خال|حاج|انس|فاضل|والد|محامي|قاضي|طبيب|معلم|مستشار|سفير)ه?|ال(?:امير|عميد|عقيد|نقيب|رايد|مقدم|كريم|ساده)ه?|اللوا|صاحب|(?:ال)?(?:سعاده|معالي|فضيله|سمو)|حضره|كابتن|الكابتن|بروفيسور|ابله|[دما]|ا د|mrs?|ms|miss|dr|eng|prof|sheikh)$/;

export const PLAIN_WORDS = /^[ء-غف-ي]+(?: [ء-غف-ي]+)*$/;

/** Folded words with single spaces between them. */
export function bare(text: string): string {
  // Most text is plain Arabic words, which need none of the slower steps.
  if (PLAIN_WORDS.test(text))
    return text.replace(/[ء-ئةى]/g, (letter) => PLAIN_FOLDS.get(letter) ?? letter);
  return foldText(text)
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

const PLAIN_FOLDS = new Map([..."ءآأؤإئةى"].map((letter) => [letter, foldText(letter)]));

/** A set of folded words, from words as they are spelled. */
export function wordSet(words: string): Set<string> {
  return new Set(foldText(words).split(" "));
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

const BULLET =
  /^(?:[\s•·▪◦●○■□►◄★☆✓✔*_~>\p{No}\p{Pd}\p{Extended_Pictographic}]|\ufe0f|\u200d|\[[ xX]?\])+/u;
const NUMBERING =
  /^(?:\(?\p{Nd}{1,5} ?[-–—.)/:_،٫]+|(?:\p{Nd}\ufe0f?\u20e3)+|[أابجa-c] ?[-)](?= ))/u;

const EMOJI =
  /[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}✓✗☆★•]|\ufe0f(?!\u20e3)|\u200d|\u0336/gu;

/** Text without emoji, WhatsApp's bold marks and drawn-out letters. A row of dots becomes a tab. */
export function withoutOrnaments(text: string): string {
  return text
    .replace(EMOJI, " ")
    .replace(/\.{2,}|…+|_{2,}|-{2,}|ـ{2,}(?!\p{L})|(?<!\p{L})ـ+|[←→⇐⇒]/gu, "\t")
    .replace(/\*(?! ?\p{Nd}{1,2}(?!\p{Nd}))|[~_]/gu, " ")
    .replace(/(?<=\p{L})ـ+/gu, "");
}

/** A name without the numbering, bullets and punctuation of the list that it stood in. */
export function bareName(text: string): string {
  if (PLAIN_WORDS.test(text)) return text;
  return cleanLine(text)
    .replace(BULLET, "")
    .replace(NUMBERING, "")
    .replace(BULLET, "")
    .replace(
      /^[\s:,،;؛|/.]+|(?:[\s:,،;؛|/*_~=…✓\p{Pd}\p{Extended_Pictographic}\p{Emoji_Modifier}]|\ufe0f|\u200d|(?<=\.|[ء-ي]{2} ?)\.|\.(?=\.))+$/gu,
      "",
    );
}
