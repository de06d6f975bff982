import type { Vocabulary } from "./vocabulary.ts";

/** Who is coming, and how many they are. `n3` is three in words; `d3` would be the digit. */
export const PARTY: Vocabulary = {
  me: "انا، اني، انني، لاني، لانني، ليا، عن نفسي، i, im, am, me, myself, ive, ana",
  "me will": "ill",
  we: "احنا، نحن، نحنا، حنا، اننا، لاننا، we, us, e7na, ne7na",
  /** What follows is the size of the whole party. */
  "we total": `
    عددنا، العدد، عدد (الحضور|الاشخاص|الحاضرين|المقاعد)، المجموع، مجموعنا
    party of, (table|seats) for, there will be, total
    (احجز|احجزوا|احجزي|سجل|سجلوا|احسب|احسبوا) (لي|لنا)، (احجزلي|احجزلنا|احجزولي)، (book|reserve|save) (me|us)
    عدد، (family|group) of
    count`,
  alone: `
    (|ل|ب)وحدي، (ل|ب)حالي، بروحي، بمفردي، (بس|فقط) انا، انا (بس|فقط)
    alone, solo, (just|only) (me|myself), by myself, on my own, me only
    (it will|will) (just|only) be me`,
  with: "مع، معي، معاي، معايا، معاه، معنا، معانا، وياي، ويا، برفقه، برفقتي، بصحبه، زايد، (ب|ه|سا|ا|با)جيب، with, plus, bring(|ing)",
  without: "بدون، دون، من (غير|دون)، بلا، without",
  /** One other person. */
  kin: `
    زوجتي، زوجي، جوزي، مراتي، مرتي، حرمي، حرمتي، ريلي، رجلي، المدام، خطيب(ي|تي)، امي، ابوي، ابويا، الوالد(|ه)، والدتي، والدي، ماما، بابا
    اخي، اخوي، اخويا، اختي، ابني، ولدي، بنتي، ابنتي، صديق(ي|تي)، صاحب(ي|تي)، خالتي، خالي، عمتي، عمي، جدتي، جدي، حماتي، مرافق(|ه)، ام العيال
    (my|our) (wife|husband|partner|fiance|fiancee|mom|mum|mother|dad|father|son|daughter|brother|sister|friend|cousin)
    wife, husband, hubby, a (friend|guest)
    (بنت|ولد|ابن) (اختي|اخوي|عمي|عمتي|خالي|خالتي)، (زوجه|مرت|مرات) (اخوي|ولدي|ابني)، الشغاله، الخدامه، العامله، السواق
    البيبي، الولد، البنت`,
  /** Other people, in a number that the word does not tell. */
  family: `
    (|ال)عايله، (|ال)عيله، عايلتي، عيلتي، (|ال)اهل، اهلي، الاسره، اسرتي، (|ال)عيال، عيالي، (|ال)اولاد، اولادي، ولادي، الولاد
    (|ال)بنات، بناتي، (|ال)اطفال، اطفالي، ابنايي، اخواتي، خواتي، اخواني، اخوتي، الشباب، الربع، الجميع، مرافق(ين|ات|ون)، صغار
    (my|our|the|) (whole|) (family|kids|children|sons|daughters|sisters|brothers|friends), others, more, child, kid, everyone`,
  "n2 family": `
    (ولدين|بنتين|طفلين|اختين|مرافقان|مرافقتين)، my parents
    (خواتي|اخواتي|بناتي) (الثنتين|الاثنتين|التنتين)، (عيالي|اولادي|ولادي) (الاثنين|الاتنين)`,
  people: `
    (|ال)اشخاص، شخص(|ا)، افراد، فرد، نفر، انفار، مقاعد، مقعد، كراسي، كرسي، ضيوف، كبار، حريم، نسا، رجال، سيدات
    people, ppl, person(|s), pax, guest(|s), seat(|s), adult(|s), of us`,
  "n2 people": "(|ل)(شخصين|شخصان|نفرين|فردين|مقعدين|مقعدان|كرسيين)",
  "we n3 people": "ثلاثتنا، تلاتتنا، (احنا|نحن) (الثلاثه|التلاته)",
  n1: "واحد، واحده، وحده، one",
  n2: "اثنين، اثنان، اثنتين، اثنتان، اتنين، ثنين، ثنتين، تنين، تنتين، two",
  n3: "ثلاث(|ه)، تلات(|ه)، ثلاثا، three",
  n4: "اربع(|ه)، four",
  n5: "خمس(|ه)، five",
  n6: "ست(|ه)، six",
  n7: "سبع(|ه)، seven",
  n8: "ثمان(|ي|يه)، تمان(|يه)، تمنيه، eight",
  n9: "تسع(|ه)، nine",
  n10: "عشر(|ه)، ten",
  nth1: "الاول(|ى|اني)، first (one|)",
  nth2: "الثاني(|ه)، التاني(|ه)، second (one|)",
  nth3: "الثالث(|ه)، التالت(|ه)، third (one|)",
  /** Before or after a number, these make it a time of day. */
  at: "الساعه، ساعه، بعد، قبل، حوالي، حدود، بحدود، at, around, by, after, before, about",
  oclock: "مسا، مساا، م، بالليل، الليل، العصر، المغرب، ونص، وربع، والنصف، pm, oclock, ish",
  "we n4 people": `
    (احنا|نحن) الاربعه، اربعتنا`,
  "we n2 people": `
    (احنا|نحن) (الاثنين|الاتنين|التنين)، اثنينا، ثنينا، كلانا، both of us, we both
    we are both`,
  "me and kin": `
    انا وولدي`,
  "we n2 people come": `
    we will both (be there|come|attend)`,
};
