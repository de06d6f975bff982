import { SECOND } from "@shared/basics/dates.ts";
import { getCardConversion, uploadCardVideo } from "@shared/routes/card-conversions.ts";
import { uploadCard, uploadCardPoster } from "@shared/routes/cards.ts";
import { type PageChoice, UPLOAD_LIMITS } from "@shared/wedding/card-uploads.ts";
import { useMutation } from "@tanstack/react-query";
import { ImageUp, LoaderCircle } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { ApiError, upload } from "@/api/call.ts";
import { useRead } from "@/api/hooks.ts";
import { queryClient } from "@/api/query-client.ts";
import { toast } from "@/api/toast.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { Notice } from "@/ui/notice.tsx";
import { RemedyButton } from "@/ui/refusal.tsx";
import { ConversionNotice } from "./conversion-notice.tsx";
import { PagePicker } from "./page-picker.tsx";
import { takePoster } from "./take-poster.ts";

const ACCEPT =
  "image/jpeg,image/png,image/webp,image/gif,image/avif,.heic,.heif,application/pdf,video/*";

/** What to do about a file that is too large. */
const SHRINK = {
  video: "قصّه، أو أرسله لنفسك في واتساب ثم احفظه وارفعه من جديد.",
  picture: "اطلب نسخة أخفّ، أو خذ للبطاقة لقطة شاشة وارفعها.",
};

const isVideo = (file: File): boolean => file.type.startsWith("video/");

export function CardUpload(): ReactNode {
  const scope = useScope();
  const [share, setShare] = useState(0);
  const { data, refetch } = useRead(getCardConversion, scope);
  const isConverting = !!data?.conversion && !data.conversion.error;
  useEffect(() => {
    const timer = isConverting ? setInterval(refetch, 2 * SECOND) : undefined;
    return () => clearInterval(timer);
  }, [isConverting, refetch]);

  const sending = useMutation({
    /** Gives whether the card has changed already. */
    async mutationFn({ file, page }: { file: File; page?: number }): Promise<boolean> {
      setShare(0);
      if (data?.available && isVideo(file) && file.size > uploadCard.bytes.max) {
        await upload(uploadCardVideo, scope, file, setShare);
        return false;
      }
      const args = { ...scope, page, askPage: true };
      const { card, conversion } = await upload(uploadCard, args, file, setShare);
      if (conversion) return false;
      const poster = card?.type === "video" && !card.previewUrl && (await takePoster(file));
      // The video is saved by now, and works without a poster.
      if (poster) await upload(uploadCardPoster, scope, poster).catch(() => undefined);
      return true;
    },
    onSuccess(isSaved) {
      if (!isSaved) return;
      toast("حفظنا البطاقة");
      scrollTo({ top: 0 });
    },
    onSettled: () => queryClient.invalidateQueries(),
  });
  const Icon = sending.isPending ? LoaderCircle : ImageUp;
  const progress = share < 1 ? `نرفع الملف… ${Math.round(share * 100)}%` : "نجهّز البطاقة…";

  return (
    <>
      {data?.conversion && !sending.isPending && <ConversionNotice conversion={data.conversion} />}
      <label className="relative grid justify-items-center gap-1 rounded-2xl border-2 border-brand-line border-dashed bg-brand-soft/50 px-4 py-6 text-center hover:bg-brand-soft has-focus-visible:border-brand">
        <Icon
          aria-hidden
          size={30}
          className={sending.isPending ? "animate-spin text-brand" : "text-brand"}
        />
        <span aria-live="polite" className="font-semibold text-brand-deep">
          {sending.isPending ? progress : "ارفع صورة أو فيديو أو PDF"}
        </span>
        <span className="text-muted text-sm">
          حتى {UPLOAD_LIMITS.megabytes} ميجابايت
          {data?.available && `، والفيديو حتى ${UPLOAD_LIMITS.videoMegabytes} ميجابايت`}.
          <br />
          نزيل بيانات الموقع مما يصل المدعوين.
        </span>
        <input
          type="file"
          accept={ACCEPT}
          disabled={sending.isPending}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ target }) => {
            const file = target.files?.[0];
            if (file) sending.mutate({ file });
            target.value = "";
          }}
        />
      </label>
      {sending.error && (
        <Refusal
          error={sending.error}
          file={sending.variables.file}
          onPage={(page) => sending.mutate({ file: sending.variables.file, page })}
          onClose={sending.reset}
        />
      )}
    </>
  );
}

interface RefusalProps {
  error: Error;
  file: File;
  onPage(page: number): void;
  onClose(): void;
}

function Refusal({ error, file, onPage, onClose }: RefusalProps): ReactNode {
  const details = error instanceof ApiError ? error.details : {};
  if (details.code === "page_needed") {
    const choice = details as unknown as PageChoice;
    return <PagePicker choice={choice} onPick={onPage} onClose={onClose} />;
  }
  return (
    <Notice tone="danger" action={error instanceof ApiError && <RemedyButton error={error} />}>
      {error.message} {details.code === "too_large" && SHRINK[isVideo(file) ? "video" : "picture"]}
    </Notice>
  );
}
