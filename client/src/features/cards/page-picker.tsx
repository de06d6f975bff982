import { formatNumber } from "@shared/basics/plural.ts";
import type { PageChoice } from "@shared/wedding/card-uploads.ts";
import type { ReactNode } from "react";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";

interface PagePickerProps {
  choice: PageChoice;
  onPick(page: number): void;
  onClose(): void;
}

export function PagePicker({ choice, onPick, onClose }: PagePickerProps): ReactNode {
  const pages = choice.thumbnails.map((thumbnail, index) => ({ thumbnail, number: index + 1 }));
  return (
    <Dialog
      title="أي صفحة هي البطاقة؟"
      description="في الملف أكثر من صفحة، وتصل المدعوين واحدة منها."
      onClose={onClose}
    >
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-3">
        {pages.map(({ thumbnail, number }) => (
          <button
            key={number}
            type="button"
            onClick={() => onPick(number)}
            className="grid gap-2 rounded-2xl border border-line bg-paper p-2 font-semibold text-sm hover:border-brand"
          >
            <img src={thumbnail} alt="" className="aspect-3/4 w-full object-contain" />
            الصفحة {formatNumber(number)}
          </button>
        ))}
      </div>
      {choice.pageCount > pages.length && (
        <Notice>هذه أول صفحات الملف. إن كانت البطاقة بعدها فاحفظ صفحتها وحدها وارفعها.</Notice>
      )}
    </Dialog>
  );
}
