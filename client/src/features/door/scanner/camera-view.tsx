import { CameraOff, Flashlight, FlashlightOff, RotateCw } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { Button, IconButton } from "@/ui/button.tsx";
import { type CameraError, runCamera } from "./run-camera.ts";

const FAULTS: Record<CameraError, [title: string, advice: string]> = {
  insecure: [
    "الكاميرا تحتاج إلى رابط آمن",
    "المتصفح لا يفتح الكاميرا إلا على رابط يبدأ بـ https. اطلب الرابط الآمن من الداعي.",
  ],
  refused: [
    "لم يُسمح باستخدام الكاميرا",
    "افتح إعدادات الموقع من الرمز المجاور للعنوان، واسمح بالكاميرا، ثم حاول مرة أخرى.",
  ],
  missing: ["لا توجد كاميرا في هذا الجهاز", "افتح الماسح من الجوال، أو صِل قارئ باركود."],
  failed: ["تعذّر تشغيل الكاميرا", "أغلق أي تطبيق آخر يستخدمها، ثم حاول مرة أخرى."],
};

export function CameraView({ onFrame }: { onFrame(codes: string[]): void }): ReactNode {
  const [fault, setFault] = useState<CameraError>();
  const [visible, setVisible] = useState(!document.hidden);

  // A phone stops the camera of a hidden page, so start it again when the page is shown.
  useEffect(() => {
    function follow(): void {
      setVisible(!document.hidden);
      setFault(undefined);
    }
    document.addEventListener("visibilitychange", follow);
    return () => document.removeEventListener("visibilitychange", follow);
  }, []);

  if (!fault) return visible && <Viewfinder onFrame={onFrame} onFault={setFault} />;
  const [title, advice] = FAULTS[fault];
  return (
    <div className="grid justify-items-center gap-2 rounded-3xl bg-white/10 p-5 text-center text-white">
      <CameraOff aria-hidden size={28} />
      <p className="font-semibold text-lg">{title}</p>
      <p className="text-brand-line text-sm">{advice} ويمكنك إدخال المدعوين بالبحث عن أسمائهم.</p>
      {fault !== "insecure" && (
        <Button variant="soft" icon={RotateCw} onClick={() => setFault(undefined)}>
          حاول مرة أخرى
        </Button>
      )}
    </div>
  );
}

interface ViewfinderProps {
  onFrame(codes: string[]): void;
  onFault(fault: CameraError): void;
}

function Viewfinder({ onFrame, onFault }: ViewfinderProps): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [torch, setTorch] = useState<{ track: MediaStreamTrack; on: boolean }>();
  const see = useEffectEvent(onFrame);

  useEffect(() => {
    if (!video.current) return;
    const stop = new AbortController();
    const watcher = {
      onFrame: (codes: string[]) => see(codes),
      onStart(track: MediaStreamTrack) {
        const abilities = track.getCapabilities?.() as { torch?: boolean } | undefined;
        if (abilities?.torch) setTorch({ track, on: false });
      },
    };
    runCamera(video.current, watcher, stop.signal).then((fault) => {
      if (fault && !stop.signal.aborted) onFault(fault);
    });
    const awake = navigator.wakeLock?.request().catch(() => undefined);
    return () => {
      stop.abort();
      awake?.then((lock) => lock?.release());
    };
  }, [onFault]);

  function switchTorch({ track, on }: NonNullable<typeof torch>): void {
    track.applyConstraints({ advanced: [{ torch: !on } as MediaTrackConstraintSet] }).then(
      () => setTorch({ track, on: !on }),
      () => setTorch(undefined),
    );
  }

  return (
    <div className="relative grid aspect-[6/5] place-items-center overflow-hidden rounded-3xl bg-black">
      <video ref={video} muted playsInline className="absolute inset-0 size-full object-cover" />
      <div className="relative aspect-square h-3/5 rounded-3xl border-4 border-gold shadow-[0_0_0_100vmax_rgb(0_0_0/35%)]" />
      <p className="absolute bottom-3 rounded-full bg-black px-3 py-1 text-sm text-white">
        وجّه الكاميرا إلى بطاقة الدخول
      </p>
      {torch && (
        <IconButton
          variant={torch.on ? "primary" : "soft"}
          icon={torch.on ? FlashlightOff : Flashlight}
          label={torch.on ? "إطفاء الكشّاف" : "تشغيل الكشّاف"}
          className="absolute end-3 top-3 rounded-full"
          onClick={() => switchTorch(torch)}
        />
      )}
    </div>
  );
}
