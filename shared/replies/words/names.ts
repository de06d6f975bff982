/**
 * Given names that are written just as a word of the vocabulary, or as one behind a particle. Only
 * their place in the sentence shows that they are names.
 */
export const NAMES_OR_WORDS = `
  ايه ايا ولا الا مني مرح لين لما لولا لالا ليا لينا يس ياس حنا ماجي ساجي حاجي ناتي فاتي قادر ماني عيد
  لعلي لسنا jay jaya gaya yas ewa ana isa akid`;

/**
 * Given names in a spelling that is no other word of ours. Hamza and taa marbuta count here, since
 * they alone tell «آية» from «ايه». Any other name is an unknown word, which is never an answer.
 */
export const NAMES = `
  آية آيه أية اية آيا ولاء آلاء الاء ألاء إلاء لمى لمي منى وفاء سناء ناجي ياسين
  سارة ساره نورة نوره نورا نور مريم فاطمة فاطمه عائشة عايشة هند ريم ريما ريناد رغد رهف روان رزان رنا
  لمياء ليلى ليان لطيفة لولوة لجين مها منال منيرة مشاعل ملاك ملك مي ميار مايا موضي مروة نوف نجلاء ندى
  هيا هيفاء هدى هديل هبة حصة حنان جواهر جود جنى جوري دانة دانا دلال ديمة دعاء سلمى سمر شهد شيخة شوق
  شيماء عبير عهود غادة غدير أمل امل أسماء اسماء أروى أميرة إيمان العنود الجوهرة بشاير بدور زينب وعد ياسمين
  محمد أحمد احمد محمود خالد فهد فيصل سعد سعود سلطان سلمان سالم سعيد ناصر نايف نواف بدر بندر تركي ماجد
  مالك مازن مشعل مشاري منصور مصطفى موسى عمر عثمان عادل عيسى يوسف ياسر يزيد إبراهيم ابراهيم حسن حسين حمد
  حمدان راشد راكان زياد صالح طلال طارق وليد جاسم خليفة عبدالله عبدالرحمن عبدالعزيز
  aya ayah walaa alaa sara sarah noura noor maryam fatima reem mohammed ahmed khalid fahad omar ali`;
