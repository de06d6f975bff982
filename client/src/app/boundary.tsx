import { Component, type ReactNode, Suspense } from "react";
import { Failure, Loading } from "@/ui/states.tsx";

/** Waits for a screen's code, and offers a reload when it cannot be fetched or has crashed. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed)
      return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
    return (
      <Failure message="تأكد من الإنترنت ثم أعد تحميل الصفحة." onRetry={() => location.reload()} />
    );
  }
}
