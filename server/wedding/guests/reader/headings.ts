import { foldText } from "#shared/basics/arabic";
import type { ColumnField } from "#shared/wedding/guest-rules";

/**
 * What a heading says. Some meanings need the cells or the other headings to decide them:
 * - `people` ("Guests") heads names or a count, and `number` ("الرقم") phones or serial numbers.
 * - `family` is a surname, a name or a group, and `kind` ("Gender") a group if there is no other.
 * - `partialCount` ("Adults", "Children") counts a part of the party.
 * - `label` names the kind of the phone in the next column.
 */
export type Meaning =
  ColumnField | "people" | "number" | "family" | "kind" | "partialCount" | "label";

/** Whole words of a heading as `wordsOf` spells it. */
function words(pattern: string): RegExp {
  return new RegExp(`(?:^| )(?:${pattern})(?: |$)`);
}

const NAME = "اسم|اسما|اسامي|names?|fullname|nom";
const COMPANION =
  "مرافق(?:ين|ون|ات|ه)?|companions?|accompanying|plus (?:ones?|1)|additional|extra|bring(?:ing)?";
const ORGANISER = "عريس|عروسه?|مضيفه?|منسقه?|مسووله?|مندوبه?|قاعه|سايق|groom|bride|host|planner";
const PEOPLE = "مدعو(?:ين|ون|ات|ه)?|ضيفه?|ضيوف|معازيم|معزوم|guests?|invitees?|attendees?";

/** The first rule that matches decides. */
const RULES: [RegExp, Meaning][] = [
  [/^(?:وصف خاص|اسم عندي|private label)$/, "privateLabel"],
  [/^(?:phone|mobile) \d+ (?:type|label)$/, "label"],
  [/^(?:م|ت|n|sn|s n|sr|sr no|s no|index|serial|serial (?:no|number))$/, "ignore"],
  [words("fax|فاكس|pager|telex|isdn|tty|callback|radio|assistants?|managers?|spouse"), "ignore"],
  [
    words("e ?mail|بريد|ايميل|address|عنوان|street|city|مدينه|postal|website|رابط|link|url"),
    "ignore",
  ],
  [words("yomi|phonetic|suffix|nickname|maiden|short name|file as|initials|billing|job"), "ignore"],
  [
    words("organi[sz]ation|company|department|شركه|custom field|relation \\d+|event|im \\d+"),
    "ignore",
  ],
  [
    words("id|هويه|سجل|مدني|تسلسل|تسلسلي|مسلسل|date|تاريخ|timestamp|طابع|birthday|age|عمر"),
    "ignore",
  ],
  [
    words(
      "موكده?|confirmed|rsvp|status|حاله|amount|مبلغ|داعي|مناسبه|home country|business country|other country",
    ),
    "ignore",
  ],
  [
    words(`(?:${NAME}|جوال|هاتف) (?:${COMPANION})|(?:${COMPANION}) (?:${NAME}|phone|mobile)`),
    "ignore",
  ],
  [words(`(?:جوال|هاتف|رقم) (?:${ORGANISER})|(?:${ORGANISER})s? (?:phone|mobile)`), "ignore"],
  [
    /^(?:(?:مفتاح|رمز|كود)(?: (?:دوله|دولي|بلد|اتصال|خط|جوال))*|دوله|بلد|country|cc|code|(?:country|dial|dialing|dialling|calling|phone) (?:code|prefix|key))$/,
    "countryCode",
  ],
  [
    words(
      "whats ?app|واتس|واتساب|وتساب|mobiles?|mob|cell|cellphone|gsm|جوال|جوالات|موبايل|محمول|نقال|متحرك|خلوي",
    ),
    "mobile",
  ],
  [
    words(
      "phones?|tel|telephone|هاتف|هواتف|ت[ي]?لي?فون|تواصل|اتصال|نمره|ارضي|contact (?:no|number)|msisdn",
    ),
    "phone",
  ],
  [words("tables?|طاوله|طاولات"), "table"],
  [words("رقم (?:مقعد|كرسي|دعوه|بطاقه)|seat (?:no|number)"), "ignore"],
  [words(`(?:مع|شامل|شاملا|including|incl|with) (?:${COMPANION})`), "seats"],
  [words(COMPANION), "companions"],
  [
    /^(?:(?:عدد|مقاعد|(?:no|number) of) )?(?:اطفال|صغار|كبار|بالغين|رجال|نسا|children|kids|adults|men|women)$/,
    "partialCount",
  ],
  [words("notes?|comments?|remarks?|ملاحظه|ملاحظات|ملحوظه|تعليق"), "note"],
  [words("language|lang|لغه"), "language"],
  [words("(?:first|given) ?name|forename|اسم اول|^first$"), "firstName"],
  [words("(?:middle|additional|father) ?name|اسم (?:اوسط|ثاني|اب|جد)"), "middleName"],
  [words("(?:last|family) ?name|surname|اسم (?:اخير|عايله|قبيله)|^last$"), "lastName"],
  [
    words(
      `seats?|how many|مقاعد|مقعد|كراسي|عدد|count|pax|qty|quantity|size|persons|people|اشخاص|افراد|tickets|تذاكر|بطاقات|كروت|دعوات|total|(?:number|no|num)(?: of)? (?:${PEOPLE})`,
    ),
    "seats",
  ],
  [
    words("groups?|categor(?:y|ies)|labels?|tags?|side|section|مجموعه|مجموعات|فيه|تصنيف|قسم|طرف"),
    "group",
  ],
  [words("gender|relation|relationship|جنس|نوع|قرابه|صله"), "kind"],
  [words("name prefix"), "title"],
  [words(`${NAME}|^person$`), "name"],
  [words("title|prefix|salutation|honorific|لقب|صفه"), "title"],
  [/^(?:family|عايله|اسره|قبيله)$/, "family"],
  [words("رقم|ارقام|numbers?|no|num"), "number"],
  [new RegExp(`^(?:${PEOPLE}|حضور|contact|party|invites|allowed|admits?)(?: كريم)?$`), "people"],
];

const LONGEST_HEADING = 80;
/** Asma, Omar and Daifullah spell "names", "age" and "guest". */
const ALSO_A_NAME = /^(?:[أا]سماء(?! ال(?:مدعو|ضيوف|معازيم))|عمر|ضيف الله)(?: |$)/;

/** A heading's bare words: folded, without the article, with camelCase and snake_case split. */
function wordsOf(heading: string): string {
  return foldText(heading.replace(/([a-z])([A-Z])/g, "$1 $2"))
    .replace(/['’]/g, "")
    .replace(/\+ ?1\b/, "plus 1")
    .replace(/# ?(?=of)/, "number ")
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .replace(/[^\p{L}\d]+/gu, " ")
    .replace(/(^| )(?:ال|لل)(?=\S{2})/g, "$1")
    .trim();
}

/** Undefined for words that head no column we know of. */
export function meaningOf(heading: string): Meaning | undefined {
  if (!heading || heading.length > LONGEST_HEADING) return undefined;
  if (heading === "#") return "ignore";
  if (ALSO_A_NAME.test(heading)) return undefined;
  const text = wordsOf(heading);
  return RULES.find(([pattern]) => pattern.test(text))?.[1];
}

export function isNameHeading(meaning: Meaning | undefined): boolean {
  return meaning === "name" || meaning === "firstName" || meaning === "people";
}

export function isPhoneHeading(meaning: Meaning | undefined): boolean {
  return meaning === "mobile" || meaning === "phone" || meaning === "number";
}
