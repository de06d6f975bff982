import { html, type Markup } from "#server/wedding/invitation/page/markup";
import type { Offer } from "../read-offer.ts";

export function questionsSection(offer: Offer): Markup {
  const questions = [
    ["كيف أبدأ؟", howToStart(offer)],
    ["من أي رقم تصل الدعوات؟", whichNumber(offer)],
    [
      "هل يحتاج المدعو إلى تطبيق أو حساب؟",
      "لا. تصله رسالة فيها رابط خاص به، يفتحه ويؤكد حضوره أو يعتذر. وصفحته بالعربية والإنجليزية.",
    ],
    ["ومن ليس عنده واتساب؟", withoutWhatsApp(offer)],
    [
      "كيف تُحسب الدعوات؟",
      "الدعوة الواحدة تكفي المدعو ومن معه، مهما كان عدد مقاعده. والتي يتعذّر إرسالها تعود إلى رصيدكم.",
    ],
    [
      "ماذا يحدث لأرقام المدعوين؟",
      "نستخدمها لرسائل مناسبتكم فقط، ونحذفها بعد انتهائها. ننبّهكم قبل الحذف لتنزّلوا نسختكم.",
    ],
  ].map(
    ([question, answer]) => html`<details><summary>${question}</summary><p>${answer}</p></details>`,
  );
  return html`<section class="wrap questions" id="questions"><h2>أسئلة شائعة</h2>${questions}</section>`;
}

function howToStart({ signUpOpen, shopUrl, supportPhone }: Offer): string {
  if (signUpOpen) {
    return "افتحوا حسابًا باسمكم ورقم جوالكم، ثم جهّزوا الدعوة والقائمة وعاينوها مجانًا. تحتاجون إلى رصيد حين ترسلونها إلى المدعوين.";
  }
  if (shopUrl) return "اشتروا باقة من متجرنا، فيصلكم رمز دخول على جوالكم تبدأون به.";
  if (supportPhone) return "راسلونا على واتساب، فنفتح لكم حسابًا ونرسل رمز دخوله.";
  return "برمز دخول تعطيكم إياه إدارة المنصة أو قاعتكم.";
}

function whichNumber({ ways }: Offer): string {
  const pacing =
    "ترسل الأرقام الشخصية على مهل، وقد تأخذ القائمة الكبيرة أيامًا، لأن واتساب قد يقيّد من يكثر الإرسال.";
  if (ways.official && ways.own) {
    return `من رقم المنصة، فلا تحتاجون إلى ربط رقمكم. وإن أحببتم ربطتموه لتصل منه. ${pacing}`;
  }
  if (ways.official) return "من رقم المنصة، فلا تحتاجون إلى ربط رقمكم.";
  if (ways.own) return `من رقمكم، بعد ربطه كما تربطون واتساب ويب. ${pacing}`;
  return "من جوالكم: نجهّز رسالة كل مدعو، وترسلونها أنتم بلمسة.";
}

function withoutWhatsApp({ ways }: Offer): string {
  const onPaper = "تطبعون له بطاقة دخول ورقية";
  return ways.sms
    ? `يمكن أن تصله رسالة نصية فيها رابطه، في الدول التي نرسل إليها، أو ${onPaper}.`
    : `تنسخون رابطه وترسلونه كما تحبون، أو ${onPaper}.`;
}
