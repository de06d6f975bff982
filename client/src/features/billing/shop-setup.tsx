import type { ReactNode } from "react";
import { Copyable } from "@/ui/copy.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";

const REQUIRE_PHONE = `add_filter('woocommerce_billing_fields', function ($fields) {
  if (isset($fields['billing_phone'])) {
    $fields['billing_phone']['required'] = true;
  }
  return $fields;
});`;

const ALLOW_ARABIC_DIGITS = String.raw`add_filter('woocommerce_validate_phone', function ($valid, $phone) {
  $digits = '0-9\x{0660}-\x{0669}\x{06F0}-\x{06F9}';
  return $valid || preg_match('/^[' . $digits . '\s+().-]+$/u', $phone) === 1;
}, 10, 2);`;

export function ShopSetup({ url, secret }: { url: string; secret: string }): ReactNode {
  return (
    <Card title="خطوات الربط">
      <ol className="list-decimal space-y-5 ps-6 text-[15px] marker:font-semibold marker:text-brand">
        <li>في لوحة ووردبريس افتح: ووكومرس ← الإعدادات ← متقدم ← خطافات الويب، ثم أضف خطافًا.</li>
        <li>
          اجعل الحالة «نشط» والموضوع «تم تحديث الطلب» (<Ltr>Order updated</Ltr>).
        </li>
        <li className="space-y-2">
          <p>الصق هذا في «رابط التسليم»:</p>
          <Copyable label="رابط التسليم" text={url} />
        </li>
        <li className="space-y-2">
          <p>والصق هذا في «السر»، ثم احفظ:</p>
          <Copyable label="السر" text={secret} />
        </li>
        <li>
          أضف خطافًا ثانيًا بالرابط والسر نفسيهما وموضوعه «تم إنشاء الطلب» (<Ltr>Order created</Ltr>)،
          فبعض الطلبات لا يصل إلا به.
        </li>
        <li>من تبويب «الباقات» هنا اربط كل منتج بعدد رسائله.</li>
        <li className="space-y-2">
          <p>
            اجعل الجوال حقلًا مطلوبًا عند الدفع. في صفحة الدفع ذات المكوّنات تجد الخيار في إعدادات مكوّن
            العنوان، وفي الصفحة التقليدية أضف هذا إلى <Ltr>functions.php</Ltr>:
          </p>
          <Copyable shape="snippet" label="مقطع PHP" text={REQUIRE_PHONE} />
        </li>
        <li className="space-y-2">
          <p>
            يرفض ووكومرس الجوال المكتوب بأرقام عربية (٠٥٥…). ليقبله في الإصدار 11 وما بعده أضف هذا
            أيضًا:
          </p>
          <Copyable shape="snippet" label="مقطع الأرقام العربية" text={ALLOW_ARABIC_DIGITS} />
        </li>
        <li>أنشئ طلبًا تجريبيًا وتأكد أنه ظهر هنا، فحفظ الخطاف ينجح حتى لو كان السر خطأً.</li>
      </ol>
    </Card>
  );
}
