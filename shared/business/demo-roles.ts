/** The roles that the demo's buttons sign in as, in their order. */
export const DEMO_ROLES = {
  host: "الداعي",
  cohost: "داعٍ إضافي",
  scanner: "موظف الباب",
  hall: "القاعة",
  admin: "مدير المنصة",
  coAdmin: "مساعد المدير",
  otherHost: "داعٍ لم يبدأ بعد",
};
