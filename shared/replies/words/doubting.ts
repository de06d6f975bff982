import type { Vocabulary } from "./vocabulary.ts";

/** Words after which no answer can be trusted. */
export const DOUBTING: Vocabulary = {
  /** The guest has not decided, or sets a condition. */
  maybe: `
    يمكن، ربما، قد، احتمال، محتمل، الاحتمال، غالبا، الغالب، بالغالب، الاغلب، الارجح، جايز، بلكي، بركي، لعل(|ي)، عساني، تقريبا
    مبدييا، شكلي، شكلنا، شكله، الظاهر، (ا|ب|ن|ما)ظن(|ش)، ظنتي، (ا|ب)توقع، (ا|ب)عتقد، معتقدش، صعب(|ه)، يصعب، متردد(|ه)
    (ا|ب|ن|بن|ه|هن|ح|سا|سن|با|ها)حاول، (ا|ب|ن|بن|ه|هن|ح|با|ها|من)شوف، (ا|ب|ن|ه|سا)فكر، سارى، خلني، خليني، (ا|ب|ه)شاور
    اذا، لو، لولا، ان (قدرت|قدرنا|استطعت|تيسر|تيسرت|امكن|سمحت|تمكنت|خلصت|رجعت|لحقت|فضيت|ما|لم|كان|كنت)، في حال، بشرط، شرط، حسب، يعتمد، الا، لما، لين، حتى، ريثما
    مدري، مادري، (ما|لا|مش|مو|ماني) (ادري|اعرف|اعلم|بعرف|عارف|عارفه|داري)، معرفش، الله (اعلم|يعلم)، متاكد(|ه|ين)، ضامن(|ه)، (ا|ب)ضمن، (ا|ب)وعد(ك|كم)
    (ا|ب|ن|بن|ه|سا|ح)رد (عليك|عليكم|لك|لكم)، (ا|ب|ه|ن|بن|سا)(خبر|بلغ|علم|فيد|كلم)(ك|كم)، (ب|ه)قولك(|م)، (ب|با|ه|سا|ساو)كد(لك|لكم|)، (ا|ب)تاكد
    لسه، لسا، بعدين، لاحقا، للحين، قررت، اقرر، او، ام لا، ولا لا، (ا|ب)مزح، بهزر، مزح(|ه)، بالنيابه، نيابه، بدالي، مكاني، عني، اونلاين
    maybe, might, may, perhaps, probably, possibly, likely, unlikely, hopefully, try(|ing), think, guess, doubt, unsure
    if, unless, depend(s|ing), provided, as long as, once, until, till, tentative(|ly), should, yet, later, or, idk, tbc, tbd
    (dont|do not) know, let (you|u) know, get back, check, (will|ill) (see|confirm), promise, kidding, jk, behalf, instead, except, online, yemken, ymkn, momken
    (ا|ب)خاف، خايف(|ه)، اخشى، عسى (اقدر|نقدر|احضر|اجي)، (يارب|يا رب) (اقدر|نقدر|الحق|احضر|اجي)، (ان شاء الله|انشالله) (اقدر|نقدر)، امكن، يمديني اشوف، المفروض، مفروض، يفترض، افترض، محتار(|ه)، وارد، بنسبه، بالميه، على الله، (ا|ب|ن)نسق، (ا|ب|ن)رتب، (ا|ب)ستاذن
    hope to, hoping, supposed, assuming, suppose, possible, pending, chance, almost, nearly, wonder(|ing), whether`,
  /** Someone else's coming, or someone else's words. */
  they: `
    (|ب|س|ه|ح)(ي|ت)(حضر|جي|قدر|عتذر|ستطيع|تمكن)(|ون|وا|و|ين|ي)، (|ب|ه|ح)(ي|ت)(جون|جوا|جو|يجي)، حضور(ك|كم|ه|ها|هم)، بحضور(ك|كم)
    (|ب)(ي|ت)قول، قال(|ت|وا)، (ي|ت)سال، حضرت، حضرنا، جيت، جينا، (ي|ت)سلم(|ون) (عليك|عليكم)
    he, she, they, hes, shes, theyre, say(|s), told, asked, came, attended
    come (on|again|here|over|back)
    (thanks|thank you|thank u) (all|so much|) for (coming|joining|attending|confirming), شكرا (على الحضور|للحضور)، 1 + (1|2)
    (بجي|بنجي|هاجي|هنيجي) (ابارك|نبارك|اهنيكم|نهنيكم)، going (well|on|great|good|fine)`,
  /** Text that no guest typed: an away message, or our own words sent back. */
  machine: `
    (رد|الرد) (الي|الالي|تلقايي|التلقايي)، رساله (تلقاييه|اليه)، (لتواصلك|لتواصلكم|على تواصلك|على تواصلكم|لاتصالك|لاتصالكم)
    (سيتم الرد|سنرد|سنقوم بالرد|سوف نرد|سنعاود|سنتواصل)، (ساعات|اوقات) (العمل|الدوام)، خدمه العملا، غير متاح(|ين) (حاليا|الان)
    للتاكيد، للاعتذار، للايقاف، لايقاف، لتاكيد (الحضور|حضورك|حضوركم)، (لدعوتكم لحضور|بدعوتكم لحضور|دعوتكم لحضور|ندعوكم)
    auto (reply|response), autoreply, automat(ic|ed), out of (the|) office, for contacting, (business|working|office) hours
    reply (with|:|) (1|2|stop|yes), you are invited, currently unavailable, (im|i am) driving
    لرسالتك، لرسالتكم، (في|ب)اقرب وقت، for your message, as soon as possible`,
};
