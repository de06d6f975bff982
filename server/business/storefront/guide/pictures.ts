/** In CSS pixels. The files hold `density` times as many each way. */
export const PICTURE_SIZE = { width: 390, height: 760, density: 1.5 };

/** What each picture shows, for whoever cannot see it. `script/photograph-guide.ts` takes them. */
export const PICTURES = {
  steps: "الصفحة الرئيسية لمناسبة جديدة، وفيها خطوات التجهيز بالترتيب",
  designs: "تصاميم البطاقات، وعلى كل تصميم تفاصيل المناسبة",
  words: "معاينة البطاقة، وتحتها خانتا اسم العريس واسم العروس",
  list: "مراجعة قائمة ملصوقة، وفيها رقم ناقص ينتظر التصحيح",
  invitation: "صفحة الدعوة كما يراها المدعو، بألوان البطاقة",
  review: "المراجعة قبل الإرسال: عدد المدعوين، وما يُخصم، وكيف تصل ومتى",
  answers: "أعداد من سيحضرون ومن اعتذروا ومن لم يردّوا",
  sections: "قسم للرجال وقسم للنساء، ولكل قسم موعده وردوده",
  door: "صفحة الاستقبال، وفيها الأبواب وما يُطبع",
};
export type PictureName = keyof typeof PICTURES;
