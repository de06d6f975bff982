import { removeHallLogo, setHallMap, uploadHallLogo } from "@shared/routes/hall-look.ts";
import { useMutation } from "@tanstack/react-query";
import { ImageUp } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { upload } from "@/api/call.ts";
import { useAction } from "@/api/hooks.ts";
import { queryClient } from "@/api/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { HallLogo } from "./hall-logo.tsx";
import { useHallLook } from "./use-hall-look.ts";

export function HallLookCard(): ReactNode {
  const hall = useHallLook();
  if (!hall) return null;
  return (
    <Card title="الشعار والموقع" description="يظهر شعارك لعملائك، وأسفل صفحات دعواتهم.">
      <LogoControls hasLogo={!!hall.logoUrl} />
      <MapForm mapUrl={hall.mapUrl} />
    </Card>
  );
}

function LogoControls({ hasLogo }: { hasLogo: boolean }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const remove = useAction(removeHallLogo, { success: "أزلنا الشعار" });
  const send = useMutation({
    mutationFn: (file: File) => upload(uploadHallLogo, {}, file),
    onSuccess: () => queryClient.invalidateQueries(),
  });
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        <HallLogo />
        <Button
          variant="soft"
          icon={ImageUp}
          busy={send.isPending}
          onClick={() => picker.current?.click()}
        >
          {hasLogo ? "تغيير الشعار" : "رفع الشعار"}
        </Button>
        {hasLogo && (
          <Button variant="ghost" busy={remove.isPending} onClick={() => remove.mutate({})}>
            إزالة
          </Button>
        )}
      </div>
      <input
        ref={picker}
        hidden
        type="file"
        accept="image/png,image/jpeg,image/webp"
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) send.mutate(file);
          target.value = "";
        }}
      />
      {send.error && <Notice tone="danger">{send.error.message}</Notice>}
    </>
  );
}

function MapForm({ mapUrl }: { mapUrl: string }): ReactNode {
  const form = useRouteForm(setHallMap, { defaultValues: { mapUrl }, success: "حفظنا الموقع" });
  return (
    <Form form={form} submitLabel="حفظ الموقع">
      <Field
        label="رابط الخريطة"
        hint="نقترحه على عميلك حين يكتب تفاصيل مناسبته."
        error={form.errorOf("mapUrl")}
      >
        <Input dir="ltr" inputMode="url" {...form.register("mapUrl")} />
      </Field>
    </Form>
  );
}
