import type { OrderProblem, PaymentState } from "@shared/business/billing.ts";
import type { OrderView } from "@shared/routes/billing/shop.ts";

const PROBLEMS: Record<OrderProblem, string> = {
  bad_phone: "رقم الجوال في الطلب غير صحيح. صحّحه ثم أعد المحاولة.",
  unknown_product: "في الطلب منتج غير مربوط بباقة. أضفه إلى الباقات ثم أعد المحاولة.",
  not_a_host: "الرقم لمدير أو قاعة أو عميل قاعة. اطلب من المشتري رقمًا آخر.",
  partial_refund: "استُرجع جزء من المبلغ ولم نغيّر الرصيد. عدّله من صفحة الداعين إن لزم.",
  paid_again: "عاد الطلب مدفوعًا بعد أن سحبنا رصيده. أعد المحاولة ليعود إليه ما سُحب.",
  welcome_lost:
    "أُضيف الرصيد، وقد لا يكون رمز الدخول وصل المشتري. تحقق من جواله وأصدر له رمزًا جديدًا من صفحة الداعين.",
  still_sending:
    "استُرجع المبلغ، وللمشتري دعوات خُصمت من الباقة ولم تُرسل بعد. ستُرسل، أو يعود رصيدها إليه إن أُلغيت. لتمنع ذلك أوقف حسابه ثم عدّل رصيده من صفحة الداعين.",
  ambiguous_phone: "الجوال بلا رمز دولة، ويصلح لدولة الفاتورة وللسعودية. أيهما رقم المشتري؟",
  paid_before_connection: "دُفع قبل ربط المتجر بأكثر من أسبوع، فربما أخذ صاحبه رصيده من قبل.",
  cash_on_delivery: "الدفع عند الاستلام. نضيف رصيده حين يصير «مكتملًا» في المتجر.",
  unknown_status: "حالته في المتجر ليست من حالات ووكومرس المعروفة، فلا ندري أدُفع أم لا.",
  payment_doubted: "أضفنا رصيده، والمتجر لا يعدّه مدفوعًا الآن. لم نغيّر الرصيد، فهل وصل المبلغ؟",
};

const UNPAID: Partial<Record<PaymentState, string>> = {
  on_hold: "ينتظر تأكيد الدفع في المتجر، كما في التحويل البنكي.",
  failed: "فشلت محاولة الدفع.",
  cancelled: "أُلغي في المتجر قبل الدفع.",
  cash_on_delivery: PROBLEMS.cash_on_delivery,
  unknown_status: PROBLEMS.unknown_status,
};

/** Why an order is not credited, or needs the admin although it is. Null when all is well. */
export function reasonOf({ status, problem, paymentState, messages }: OrderView): string | null {
  if (problem) return PROBLEMS[problem];
  switch (status) {
    case "unpaid":
      return (paymentState && UNPAID[paymentState]) ?? "لم يُكمل المشتري الدفع بعد.";
    case "dismissed":
      return messages === 0 ? "ليس في منتجاته باقة رسائل." : "استبعدته الإدارة.";
    case "reversed":
      return messages === null ? "استُرجع أو أُلغي قبل أن نضيف رصيده." : "سحبنا ما بقي من رصيده.";
    default:
      return null;
  }
}
