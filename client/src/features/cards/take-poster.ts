const TIMEOUT_MS = 5000;

/** A frame from the middle of a video, or null when this browser cannot play it. */
export async function takePoster(file: Blob): Promise<Blob | null> {
  const video = Object.assign(document.createElement("video"), {
    muted: true,
    playsInline: true,
    preload: "auto",
    src: URL.createObjectURL(file),
  });
  try {
    return await new Promise((resolve) => {
      setTimeout(resolve, TIMEOUT_MS, null);
      video.onerror = () => resolve(null);
      // Invitations tend to fade in from black, so the first frame would be a poor one.
      video.onloadedmetadata = () => {
        video.currentTime = video.duration / 2;
      };
      video.onseeked = () => {
        const canvas = document.createElement("canvas");
        canvas.width = video.videoWidth;
        canvas.height = video.videoHeight;
        canvas.getContext("2d")?.drawImage(video, 0, 0);
        canvas.toBlob(resolve, "image/jpeg", 0.85);
      };
    });
  } finally {
    URL.revokeObjectURL(video.src);
  }
}
