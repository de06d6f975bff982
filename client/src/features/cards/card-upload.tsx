import { uploadCard, uploadCardPoster } from "@shared/routes/cards.ts";
import { useMutation } from "@tanstack/react-query";
import { ImageUp, LoaderCircle } from "lucide-react";
import { type ReactNode, useState } from "react";
import { upload } from "@/api/call.ts";
import { queryClient } from "@/api/query-client.ts";
import { toast } from "@/api/toast.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { Notice } from "@/ui/notice.tsx";
import { takePoster } from "./take-poster.ts";

/** Leaving HEIC out makes an iPhone convert its photos to JPEG as they are picked. */
const ACCEPT = "image/jpeg,image/png,image/webp,image/gif,image/avif,video/mp4,video/quicktime";

export function CardUpload(): ReactNode {
  const scope = useScope();
  const [share, setShare] = useState(0);
  const sending = useMutation({
    async mutationFn(file: File) {
      setShare(0);
      const { card } = await upload(uploadCard, scope, file, setShare);
      const poster = card?.type === "video" && (await takePoster(file));
      // The video is saved by now, and works without a poster.
      if (poster) await upload(uploadCardPoster, scope, poster).catch(() => undefined);
    },
    onSuccess() {
      toast("حفظنا البطاقة");
      scrollTo({ top: 0 });
    },
    onSettled: () => queryClient.invalidateQueries(),
  });
  const Icon = sending.isPending ? LoaderCircle : ImageUp;
  const progress = share < 1 ? `نرفع الملف… ${Math.round(share * 100)}%` : "نجهّز البطاقة…";

  return (
    <>
      <label className="relative grid justify-items-center gap-1 rounded-2xl border-2 border-brand-line border-dashed bg-brand-soft/50 px-4 py-6 text-center hover:bg-brand-soft has-focus-visible:border-brand">
        <Icon
          aria-hidden
          size={30}
          className={sending.isPending ? "animate-spin text-brand" : "text-brand"}
        />
        <span aria-live="polite" className="font-semibold text-brand-deep">
          {sending.isPending ? progress : "ارفع صورة أو فيديو"}
        </span>
        <span className="text-muted text-sm">حتى 15 ميجابايت، ونزيل منه بيانات الموقع.</span>
        <input
          type="file"
          accept={ACCEPT}
          disabled={sending.isPending}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) sending.mutate(file);
            target.value = "";
          }}
        />
      </label>
      {sending.error && <Notice tone="danger">{sending.error.message}</Notice>}
    </>
  );
}
