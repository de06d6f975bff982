import { cleanLine } from "#shared/basics/arabic";
import { isGivenName } from "./given-names.ts";
import { bare, bareName, isCaption, isGroupName, isHonorific, wordSet } from "./list-words.ts";

/** What a few words with no phone are likely to be. */
export type TextKind = "person" | "group" | "remark" | "unknown";

const NAME_STARTS = wordSet("أم أبو أبا بو حرم ابن بن um umm abu");
const GROUP_STARTS = wordSet(`
  أهل أهلي أهلنا أقارب أقاربي قرايب قرايبي قرايبنا جماعة جماعتنا طرف قسم قروب مجموعة شلة دفعة
  حريم نساء رجال شباب بنات عيال أولاد أبناء جيران جيراننا جيرانا جارات جاراتي جاراتنا معارف
  أصدقاء أصدقائي أصحاب أصحابي ربع ربعي أخويا صديقات صديقاتي صاحبات صاحباتي صحباتي خوياتي رفيقاتي
  زملاء زملائي زميلات زميلاتي معلمات موظفين موظفات خالات خالاتي عمات عماتي خوال خوالي أخوال أخوالي
  أعمام أعمامي عمام عمامي أخواتي خواتي إخواني أنساب أرحام friends cousins colleagues neighbours neighbors
`);
/** What only the list's writer calls someone. */
const MY_RELATIONS = wordSet(`
  أمي أبوي أبي ماما بابا والدتي والدي جدتي جدي خالتي خالي عمتي عمي أختي أخي أخوي بنتي ولدي ابني
  زوجي زوجتي حماتي نسيبي نسيبتي عديلي سلفتي جارتي جارتنا جاري جارنا صديقتي صديقي صاحبتي صاحبي
  خويي خويتي رفيقتي زميلتي زميلي مديري مديرتي معلمتي قريبتي قريبي حبيبتي حبيبي قلبي عمري روحي حياتي
  my mom mum dad aunt auntie uncle cousin boss
`);
const RELATIONS = wordSet(`
  بنت ولد زوجة زوج أخت أخو والدة والد خالة خال عمة عم جدة جارة جار صديقة صديق زميلة زميل قريبة
  friend neighbour neighbor colleague sister brother wife husband
`);
/** Words of a contact's label or of a sentence. With the article, many trades are family names. */
const NOT_IN_NAMES = wordSet(`
  جديد قديم الجديدة القديم القديمة الثاني ثاني دوام الدوام عمل العمل شغل الشغل الجامعة المدرسة
  النادي الحارة المسجد التحفيظ الاستراحة جوال رقم رقمها رقمه واتس موبايلي stc شقة فيلا عمارة مكتب
  سواق السواق سائق كوافيرة الكوافيرة مشغل المشغل صالون مصورة المصورة طقاقة سباك السباك كهربائي
  الكهربائي شغالة الشغالة مندوب المندوب مطعم محل تبع حق حقت اللي من عن عند لا ما مو بس لازم ضروري
  أنا رقمي ورقمي كلم كلمي كلموا القاعة قاعة الفندق المنسق المنسقة
  هذا هذي هذه عشان يمكن احتمال إذا لو أرسل أرسلي أرسلوا اتصل اتصلي تأكد تأكدي تأكيد مؤكد تم بدون
  تحتاج يحتاج كرسي مسافر مسافرة اعتذر اعتذرت ملغي ملاحظة شكرا تمام طيب أبشر أبشري مهم
  work office gym new old driver from maybe call confirmed
`);
const PLACES = wordSet(`
  الرياض جدة مكة المدينة الدمام الخبر الطائف القصيم بريدة عنيزة حائل أبها تبوك الأحساء الشرقية
  الكويت قطر البحرين الإمارات دبي أبوظبي الشارقة الدوحة مسقط مصر الأردن
`);
const COURTESIES = wordSet("المحترم المحترمة المحترمين حفظه حفظها الله");

function startsName(word: string): boolean {
  return NAME_STARTS.has(word) || isGivenName(word);
}

export function kindOf(text: string): TextKind {
  const [first = "", ...rest] = bare(text).split(" ");
  // «أسماء» is a name, and also opens «أسماء المعازيم».
  if (startsName(first)) return isCaption(text) ? "remark" : "person";
  if (GROUP_STARTS.has(first.replace(/^ال/, "")) || isGroupName(text)) return "group";
  if (rest.length > 0 && isHonorific(first)) return "person";
  if (MY_RELATIONS.has(first)) return rest.some(startsName) ? "person" : "remark";
  const isRemark =
    RELATIONS.has(first) || NOT_IN_NAMES.has(first) || PLACES.has(first) || COURTESIES.has(first);
  return isRemark ? "remark" : "unknown";
}

const LONGEST_NAME_IN_WORDS = 8;
/** Words that join the parts of a name. Any word may follow one. */
const NAME_LINKS = wordSet("أم أبو أبا بو حرم ابن بن بنت ولد آل عبد جار و مع");

/** Whether a name reads like a label in the host's phone, which a guest should not be greeted by. */
export function isPrivateLabel(name: string, words: string[]): boolean {
  return (
    words.length > LONGEST_NAME_IN_WORDS ||
    /[\d٠-٩@<?؟!\u2600-\u27bf\ud83c-\ud83e]|^لل|\((?![أا]م |[أا]بو )/.test(name) ||
    words.some(isLabelWord) ||
    (words.length > 1 && PLACES.has(words.at(-1) ?? "")) ||
    words.filter(isUnlikeName).length > 1
  );
}

function isLabelWord(word: string, at: number): boolean {
  const isRelation = at > 0 && RELATIONS.has(word) && !NAME_LINKS.has(word);
  return isRelation || MY_RELATIONS.has(word) || NOT_IN_NAMES.has(word);
}

/** After its first word, an Arabic name has given names and family names. One odd word is usual. */
function isUnlikeName(word: string, at: number, words: string[]): boolean {
  const previous = words[at - 1];
  if (!previous || !/^(?!ال|با|و)[ء-ي]+(?<!ي)$/.test(word)) return false;
  return (
    !isGivenName(word) &&
    !NAME_LINKS.has(word) &&
    !NAME_LINKS.has(previous) &&
    !isHonorific(previous) &&
    !COURTESIES.has(word)
  );
}

/** The group that a line with no phone plainly opens, as in "صديقاتي" or "الديوانية:". */
export function groupOpenedBy(text: string): string | undefined {
  const name = headingOf(text);
  const opens =
    isGroupName(name) || (!isCaption(text) && (endsInColon(text) || kindOf(name) === "group"));
  return opens ? name : undefined;
}

export function endsInColon(text: string): boolean {
  return /:[\s*_-]*$/.test(text);
}

/** A heading's words, without its count and ornaments. */
export function headingOf(text: string): string {
  return cleanLine(bareName(text).replace(/\(.*\)|\ufe0f|[^\p{L}\p{M}\p{N}' ]/gu, " "));
}
