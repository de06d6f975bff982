import { useEffect, useRef, useState } from "react";

interface Signal {
  wave: OscillatorType;
  /** Each note's pitch in hertz, and its start and length in seconds. */
  notes: [pitch: number, start: number, length: number][];
  vibration: number[];
}

const WELCOME: Signal = {
  wave: "sine",
  notes: [
    [880, 0, 0.09],
    [1320, 0.1, 0.18],
  ],
  vibration: [80],
};
const REFUSAL: Signal = {
  wave: "square",
  notes: [
    [220, 0, 0.2],
    [220, 0.28, 0.2],
    [165, 0.56, 0.35],
  ],
  vibration: [200, 80, 200, 80, 350],
};

function play(audio: AudioContext, { wave, notes }: Signal): void {
  for (const [frequency, start, length] of notes) {
    const at = audio.currentTime + start;
    const tone = new OscillatorNode(audio, { type: wave, frequency });
    const volume = new GainNode(audio);
    volume.gain.setValueAtTime(0.5, at).exponentialRampToValueAtTime(0.05, at + length);
    tone.connect(volume).connect(audio.destination);
    tone.start(at);
    tone.stop(at + length);
  }
}

/** A beep and a buzz for each verdict. Browsers allow neither until the page has been touched. */
export function useFeedback(): { audible: boolean; signal(admitted: boolean): void } {
  const audio = useRef<AudioContext>(null);
  const [audible, setAudible] = useState(false);

  useEffect(() => {
    function unlock(): void {
      audio.current ??= new AudioContext();
      const context = audio.current;
      const report = (): void => setAudible(context.state === "running");
      context.onstatechange = report;
      context.resume().then(report, report);
    }
    const gestures = ["click", "keydown"];
    for (const name of gestures) addEventListener(name, unlock, true);
    return () => {
      for (const name of gestures) removeEventListener(name, unlock, true);
      audio.current?.close();
      audio.current = null;
    };
  }, []);

  function signal(admitted: boolean): void {
    if (!audio.current) return;
    const chosen = admitted ? WELCOME : REFUSAL;
    if (audio.current.state === "running") play(audio.current, chosen);
    navigator.vibrate?.(chosen.vibration);
  }
  return { audible, signal };
}
