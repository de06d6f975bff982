import type { Vocabulary } from "./vocabulary.ts";

/** Words for not coming, for regret, and for being left alone. */
export const DECLINING: Vocabulary = {
  no: `
    لا، لاء، لاه، كلا، نو، no, nope, nah, la, la2
    (unfortunately|sadly|afraid) not, not this time`,
  "no ,": "لا لا (لا|)، لالا، لالالا، no no",
  not: `
    ما، مو، مش، مب، موب، مهوب، لن، لم، لست، لسنا، ليس، غير، عدم، ماني، مني، منيب، مانيب، محنا، ماحنا، مانا
    not, dont, wouldnt, doesnt, arent, ma, mesh, mish, msh, mu
    no longer, بعدم، ما عاد، ماعاد، ماعدت، مهو، موش
    لعدم`,
  "not will": "مارح، ماراح، مراح، مرح، ماح",
  "not able": `
    مقدر، مكدر، مبقدر، (م|ما)(قدرش|اقدرش|نقدرش|بقدرش)، ما (اقدرش|بقدرش|نقدرش)، يتعذر (علي|علينا|)
    (لعدم|عدم) (قدرتي|قدرتنا|تمكني|تمكننا|استطاعتي|استطاعتنا|القدره|التمكن|امكانيه)
    (ظروفي|الظروف|ظروفنا) (ما|لا|مش|لن) (تسمح|بتسمح|هتسمح|سامحه|تساعد)، (تمنعني|تمنعنا)
    no can do, magdar, ma2darsh
    مينفعش، ما (ينفعش|ينفع)، تعذر (علي|علينا)
    (ظروفي|الظروف|ظروفنا) (ما|لم) (سمحت|ساعدت|ساعدتني)`,
  /** English verbs do not say who: `anyone` marks where their subject ends. */
  "anyone not will": "wont, will not",
  "anyone not able": "cant, cannot, can not, unable",
  never: "مستحيل، محال، never, no way",
  /** The speaker will not attend, in so many words. */
  absent: `
    (الغي|الغ|الغاء|الغوا|الغو|كنسل|كنسلوا|احذف|نلغي) (حضوري|حضورنا|الحضور|حجزي|تاكيدي|تاكيد الحضور)
    (لا|ما) (تحسب|تنتظر|تستن)(وني|ني|يني|ونا|نا)، لا (تحسب|تحسبوا|تحسبون|تعملوا) (حسابي|حسابنا)
    (متعملوش|متعملش) حسابي، (س|ب|ه)تغيب، ساتغيب، ساغيب، (ارفض|رفض) الدعوه
    count (me|us) out, (dont|do not) count (me|us) in, cancel (my|our) (rsvp|attendance|seat|seats)
    (regretfully|respectfully|have to|must) decline(|s), declin(e|es) with regret(|s), rsvp no
    (have to|must|will have to|gonna have to) (pass|miss it|miss this one|miss|skip it|sit this one out)
    (sorry|sad) to miss (it|this|), (send|sending) (my|our) regrets
    (احذف|احذفوا|شيل|شيلوا|الغي|الغوا) اسمي، (i|we) (will|would) be missing (it|the wedding)
    ما فيي (احضر|اجي)، (مب|مو|موب|مش) ياي، (مش|ما راح|ما رح) ححضر
    (عدلت|تراجعت) عن الحضور
    (have to|will have to) skip (it|this one|this)`,
  /** The usual way to decline, but also a way to apologise for anything else. */
  apology: `
    (|ب|س|ه)اعتذر، بعتذر، (|ب|م|س|ه)نعتذر، اعتدر، اعتذ، اتعذر، معتذر(|ه|ين|ون)، (|ال)اعتذار، اعتذار(ي|نا)
    (اعذر|عذر)(ني|وني|يني|ونا|نا|ينا)، (ارجو|نرجو) (المعذره|قبول اعتذاري|قبول اعتذارنا|قبول عذري)
    (اقبل|اقبلوا|تقبل|تقبلوا) (اعتذاري|اعتذارنا|عذري|عذرنا)،
    declin(e|ed|ing), regrets, a3tather, a3tazer, ba3tezer
    بالاعتذار، (have|need) to cancel
    accept (my|our) (apologies|apology|regrets)`,
  sorry: `
    اسف(|ه|ين|ون)، متاسف(|ه|ين)، للاسف (الشديد|)، (مع|بكل) (الاسف|اسف) (الشديد|)، يوسف(ني|نا)، معليش، معلش، معليه
    (|ال)معذره، عذرا، (|ال)سموحه، سامح(ني|وني|يني|ونا|نا)، سوري، (يا|) خساره، العذر (والسموحه|)، حقك(|م) علي(|ا)
    sorry, sry, unfortunately, sadly, apolog(y|ies|ize|ise), afraid, regret(|fully|tably), lel asaf
    (امسحها|امسحوها) (بوجهي|في وجهي)، لا (تواخذني|تواخذوني|تواخذونا|تزعل|تزعلي|تزعلين|تزعلون|تزعلوا)، (ما|م)تزعل(ش|يش)، ما (تواخذني|تواخذونا)، (لا|) مواخذه، سامحيني، sorry to say
    يعز (علي|علينا)، يحزن(ني|نا)
    ناسف، اتاسف، نتاسف
    (اسمح|اسمحوا|اسمحي) (لي|لنا)، اسمحولي`,
  /** What people apologise for when they are not declining. */
  lapse: `
    التاخير، التاخر، تاخير(|ي)، تاخر(ي|ت|نا)، الازعاج، ازعاج(ك|كم)، الاطاله، الغلط، بالغلط، الخطا، بالخطا، التقصير
    الرد المتاخر، (التاخير|التاخر|تاخري|تاخرت|تاخير) (في الرد|بالرد|الرد)، (late|slow|delayed) (reply|response), delay
    السوال، المقاطعه`,
  /** A reason not to come. */
  away: `
    مسافر(|ه|ين|ون)، (ب|ه|ح)سافر، (ب|ه|ح|س)اسافر، (ب|ه|س)نسافر، (عندي|عندنا|لدي|على|ل|في) سفر(|ه|يه)
    (خارج|برا|بره) (البلد|البلاد|المملكه|الدوله|المدينه|الديره|السعوديه|الرياض|جده|مصر|الكويت|الامارات|المنطقه|قطر)
    مرتبط(|ه|ين)، (|ل)ارتباط(|ي|نا|ات)، (|ل)ظرف، (|ل)ظروف(|ي|نا)، الظروف، بسبب، (|ل)التزام(|ات)، لسفر(ي|نا)، للسفر، لدواعي
    لتواجدي، لوجودي، لانشغالي، لاسباب، مريض(|ه)، تعبان(|ه)، منوم(|ه)، نفاس، مناوب(|ه)، مداوم(|ه)، غصب عني
    (عندي|عندنا|لدي|لدينا|ورايا|وراي) (دوام|شغل|عمل|مناوبه|شفت|اختبار|اختبارات|امتحان|امتحانات|عمليه|عزا|وفاه|حاله وفاه)
    (عندي|عندنا|لدي|لدينا) (موعد|مناسبه|زواج|فرح|عرس|انتداب|دوره) (ثاني|ثانيه|تاني|تانيه|اخر|اخرى|)
    travel(l|)ing, abroad, overseas, away, out of (town|country|the country), on (holiday|vacation|duty)
    (on|have) a (work|business|) trip, (have|got) (a|an|another|other|) (prior|previous|family|work|) (commitment|commitments|engagement|plans)
    (have|got) (to work|work|exams|an exam), working, due to, something came up, sick, unwell, msafer, mesafer
    (بال|في ال)(مستشفى|سفر|خارج)، (عندي|عندنا) (موعد|مناسبه)
    (مو|مش|ماني|لست|غير) (بالبلد|في البلد|بالديره|في الديره|بالرياض|في الرياض|في مصر|هنا|هون|فاضي|فاضيه|متفرغ|متفرغه)، (عنده|عندها|عندهم) (اختبارات|امتحانات|مدارس|دوام|موعد|عمليه)
    مريضين، تعبانين، مسافرات، (في|بال|ب)(عمره|الحج|حج|انتداب|مهمه|بعثه)، مبتعث(|ه)، حامل، (عندي|عندنا) (بيبي|ضيوف|عزيمه|رحله|حجز|ميعاد)، ارتباط (مسبق|سابق|عايلي|عمل)، (ظرف|ظروف) (طاري|طاريه|خاصه|عايليه|صحيه)
    not (in town|available|around|free), unavailable, (prior|previous|other) (commitment|commitments|engagement|plans), in (hospital|the hospital)
    (غير|مو|مش|لست|مب|ماني) (موجود|متواجد)(|ه|ين)، لوجود
    لبعد (المسافه|المكان|السكن)، لضيق الوقت، لعدم (التفرغ|تواجدي|وجودي)، لارتباطات، للانشغال
    (wont|will not) be (in town|around|available|in the country)
    (مرتبط|مرتبطه|مرتبطين) (بزواج|بمناسبه|بموعد|بعمل) (ثاني|ثانيه|اخر|اخرى|)`,
  wish: `
    ودي، ودنا، بودي، بودنا، (ا|ن|ب)تمنى، تمنيت، تمنينا، (يا|) (ريت|ليت)(|ني|نا)، ياريت(|ني)، ياليت(|ني)، نفسي، نفسنا
    خاطري، حاب(|ه|ب|به|ين)، اود، نود، (ا|ن)حب، wish, wished
    حبيت، حبينا`,
  love: "(would|) (love|like) to, (would|) have loved to",
  /** The guest speaks of this occasion as one that they are missing. */
  wished: `
    (|ب)المره (الجايه|القادمه)، مره (ثانيه|تانيه|اخرى)، الجايات (اكثر|اكتر|)، خيرها (في غيرها|بغيرها)
    (ن|ا|بن|ب|ت)عوض(ها|كم|ك)، تتعوض، (قلبي|قلوبنا) (معكم|معاكم|معك|معاك)، بقلبي، بقلوبنا، بالقلب، بالدعا
    next time, another time, (with you|) in spirit, wish (i|we) could
    (|بال)(السنه|المناسبه|المناسبات|الافراح) (الجايه|القادمه)، مناسبه (قادمه|جايه)، (|ال)قلب (معكم|معاكم)، next (year|one)`,
  past: "كنت، كنا، كان، قلت، قلنا، اكدت، was, were, said, had",
  /** A request to be left alone that can mean nothing else. */
  unsubscribe: `
    (الغاء|الغي|الغ|الغوا|ايقاف|وقف) (الاشتراك|اشتراكي|اشتراك)
    (ايقاف|وقف|وقفوا|وقفو|وقفي|اوقف|اوقفوا|اوقفو|الغاء|كفايه|بلاش|يكفي|بس خلاص) (الرسايل|رسايل|رسايلكم|الارسال|ارسال|المراسله|مسجات)
    (توقف|توقفوا|كفوا) عن (الارسال|ارسال|مراسلتي|ازعاجي)، (بطل|بطلوا|بطلو) (تبعت|تبعتوا|تبعتولي|تبعتلي|ترسل|ترسلوا|ترسلون)
    (احذف|احذفوا|احذفو|احذفي|امسح|امسحوا|امسحو|شيل|شيلوا|شيلو|حذف|ازاله) رقمي
    (احذف|شيل)(ني|وني) من (القايمه|الليسته|القروب)، لا (تراسل|تزعج)(ني|وني|ونا|يني)، عدم (مراسلتي|الارسال)
    (ما|لا|مش) (ابي|ابغى|ابغا|اريد|بدي|عايز|عايزه|عاوز) (اي|) (رسايل|رسايلكم|مسجات)
    لا ارغب (في استقبال|باستقبال|في تلقي|بتلقي|في استلام|باستلام|في|) (اي|) (رسايل|الرسايل|بالرسايل)
    unsubscribe, opt out, optout, stop (messaging|texting|sending|contacting|spamming|messages|these messages|the messages)
    (remove|delete) my number, (remove me from|take me off) (this|the|your) list, no more messages
    (dont|do not) (message|text|contact) me (again|anymore), leave me alone
    (ازعجتونا|ازعجتوني|ازعجتنا|ازعجتني|كفايه|خلاص) لا (ترسل|ترسلوا|ترسلون)، كفايه ازعاج
    (dont|do not) send (me|us|) (any|) (more|) messages`,
  /** Asks us to stop only when nothing else is named as the thing to stop. */
  stop: `
    ايقاف، الايقاف، وقف، وقفوا، اوقف، اوقفوا، توقف، توقفوا، قف، ستوب
    (لا|لا عاد|لاعاد|ما|ما عاد) (ترسل|تبعت|تبعث)(|وا|و|ون|ي|ين|لي|ولي)، (لا|ما)(ترسل|تبعت)(|وا|ون|لي|ولي)
    (متبعتش|متبعتليش|متبعتوش|متبعتوليش|ماتبعتليش)، ما (تبعتليش|تبعتوليش|تبعتش)
    stop (it|all|), remove me, (dont|do not) (message|text|contact|send)`,
  more: "رسايل، الرسايل، رساله، مسجات، شي، حاجه، اي (شي|حاجه|رساله|رسايل)، تاني، مجددا، ابدا، نهاييا، messages, anything, again, anymore",
  have: `
    عندي، عندنا، لدي، لدينا، صار، صارت، صاير، طرا، حصل، حصلت، حصلي، طلع، جاني، جالي، جتني، have, got`,
};
