import { BarcodeDetector, prepareZXingModule } from "barcode-detector/ponyfill";
import decoderUrl from "zxing-wasm/reader/zxing_reader.wasm?url";

const FRAME_GAP_MS = 100;
const DECODER = { overrides: { locateFile: (): string => decoderUrl } };

export type CameraError = "insecure" | "refused" | "missing" | "failed";

interface CameraWatcher {
  onStart(track: MediaStreamTrack): void;
  onFrame(codes: string[]): void;
}

/** Shows the back camera and decodes its frames until stopped. Returns the reason if it fails. */
export async function runCamera(
  video: HTMLVideoElement,
  watcher: CameraWatcher,
  stopped: AbortSignal,
): Promise<CameraError | undefined> {
  if (!isSecureContext) return "insecure";
  let track: MediaStreamTrack | undefined;
  try {
    // Left alone, the library would fetch its decoder from a CDN.
    prepareZXingModule(DECODER);
    const detector = new BarcodeDetector({ formats: ["qr_code"] });
    const stream = await navigator.mediaDevices.getUserMedia({
      video: { facingMode: "environment", width: 960, height: 720 },
    });
    [track] = stream.getVideoTracks();
    if (!track || stopped.aborted) return undefined;
    video.srcObject = stream;
    await video.play();
    watcher.onStart(track);

    while (!stopped.aborted) {
      if (track.readyState === "ended") return "failed";
      if (video.readyState >= video.HAVE_CURRENT_DATA) {
        watcher.onFrame((await detector.detect(video)).map(({ rawValue }) => rawValue));
      }
      await new Promise((resolve) => setTimeout(resolve, FRAME_GAP_MS));
    }
    return undefined;
  } catch (error) {
    const { name } = error as Error;
    if (name === "NotAllowedError") return "refused";
    return name === "NotFoundError" ? "missing" : "failed";
  } finally {
    track?.stop();
  }
}
