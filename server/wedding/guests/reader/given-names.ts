import { foldText } from "#shared/basics/arabic";

/**
 * Common given names. They are evidence that a line names a person, and no more: a name that is
 * not here is still read, and the host is asked only where the layout leaves a choice.
 */
const GIVEN_NAMES = new Set(
  foldText(`
    محمد أحمد محمود علي عمر عثمان خالد فهد سعد سعود سعيد سلمان سلطان سليمان سالم سامي صالح ناصر
    نايف نواف فيصل تركي بندر بدر ماجد مشعل مشاري متعب منصور مبارك مساعد مازن مالك معاذ مهند موسى
    مصطفى يوسف ياسر يحيى يعقوب يزيد إبراهيم إسماعيل أنس أسامة أيمن إياد باسم بسام ثامر جابر جاسم
    جمال جعفر حسن حسين حسام حمد حمدان حمود حمزة حاتم خليفة خليل راشد راكان رائد ريان زايد زياد زيد
    سيف سطام صقر طلال طارق عادل عامر عمار عمرو عيسى عصام غازي غانم غسان فارس فواز فراس فؤاد ماهر
    مروان نبيل هاني هشام هيثم وليد وائل وسام تميم الوليد الحسن الحسين البراء
    نورة نورا نور نوف نوال نجلاء نجود ندى نادية نهى سارة سارا سلمى سمية سميرة سعاد سلوى سحر سمر
    ريم ريما رنا رهف رغد روان ريناد رقية رشا رحمة ربى هند هيا هدى هيفاء هناء هالة هاجر حصة حنان
    حياة حليمة منيرة مريم منى مها منال مشاعل موضي مي ميساء مرام ملاك لطيفة لولوة ليلى لمى لين لينا
    لمياء فاطمة فوزية فرح عائشة عبير عهود عزيزة عفاف علياء غادة غدير غالية أمل أسماء أماني أروى آمنة
    أميرة أريج ابتسام إيمان آلاء أفنان بدرية بشاير بشرى بسمة تهاني جواهر جميلة جوري جود خديجة خلود
    دلال دانة ديمة دعاء زينب زهرة شيخة شهد شريفة شيماء شذى صفية ضحى وضحى وفاء وعد وداد وجدان ولاء
    ياسمين يارا الجوهرة العنود الهنوف البندري الجازي الريم الجوري الشيماء الزهراء اليازية
    mohammed mohammad muhammad mohamed ahmed ahmad ali omar khalid khaled fahad fahd saad saud
    faisal nasser sultan salman yousef ibrahim hassan sara sarah nora noura norah reem hind maha
    mona fatima maryam mariam aisha amal huda layla dana lina john james david michael peter paul
    mary anna maria emma emily
  `).split(" "),
);

/** Takes a folded word. */
export function isGivenName(word: string): boolean {
  return GIVEN_NAMES.has(word) || /^(?:عبد|abd[aeu])/.test(word);
}
