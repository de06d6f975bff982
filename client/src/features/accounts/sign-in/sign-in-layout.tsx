import { HeartHandshake, MessageCircleHeart, QrCode, Sparkle } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { site } from "@/api/site.ts";
import { Logo } from "@/ui/logo.tsx";

const SELLING_POINTS = [
  { icon: MessageCircleHeart, text: "دعوة باسم كل مدعو" },
  { icon: HeartHandshake, text: "الردود أولًا بأول" },
  { icon: QrCode, text: "دخول بالباركود" },
];

/** The layout around every sign-in step. */
export function SignInLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid min-h-dvh grid-cols-1 grid-rows-[auto_1fr] lg:grid-cols-2 lg:grid-rows-1">
      <header className="festive grid justify-items-center px-6 pt-7 lg:order-last lg:place-content-center lg:py-12">
        <div className="w-full max-w-sm rounded-t-full border border-gold/70 border-b-0 p-1.5 pb-0 lg:w-112 lg:max-w-none lg:border-b lg:pb-1.5">
          <div className="grid justify-items-center gap-3 rounded-t-full border border-gold/30 border-b-0 bg-brand-night/35 px-5 pt-12 pb-16 text-center lg:gap-7 lg:border-b lg:px-8 lg:pt-28 lg:pb-12">
            <Logo />
            <p className="font-bold font-display text-[2.5rem] leading-snug lg:text-7xl lg:leading-snug">
              دامت أفراحكم
            </p>
            <div aria-hidden className="flex w-40 items-center gap-3 text-gold">
              <span className="h-px flex-1 bg-gold/60" />
              <Sparkle size={14} fill="currentColor" />
              <span className="h-px flex-1 bg-gold/60" />
            </div>
            <p className="text-[15px] text-white/90 lg:text-lg">دعوتكم تصل لأحبابكم على واتساب</p>
            <ul className="hidden grid-cols-3 gap-4 text-sm lg:grid">
              {SELLING_POINTS.map(({ icon: Icon, text }) => (
                <li key={text} className="grid content-start justify-items-center gap-2">
                  <Icon aria-hidden size={26} strokeWidth={1.5} className="text-gold" />
                  {text}
                </li>
              ))}
            </ul>
          </div>
        </div>
      </header>
      <div className="-mt-10 grid grid-cols-1 grid-rows-[1fr_auto] justify-items-center px-4 lg:mt-0 lg:pt-16">
        <main className="w-full max-w-md self-start rounded-3xl border border-line bg-white p-6 shadow-card lg:self-center lg:p-9">
          {children}
        </main>
        <footer className="grid justify-items-center py-5 text-muted text-sm">
          <Link href="/privacy" className="flex min-h-11 items-center underline underline-offset-4">
            سياسة الخصوصية
          </Link>
          <p>
            © {new Date().getFullYear()} {site.brand}. جميع الحقوق محفوظة.
          </p>
        </footer>
      </div>
    </div>
  );
}
