import { useEffect } from "react";
import { stayLiveWhenHidden } from "../../live/stream.ts";

const FRAME_MS = 5000;

/** Plain HTTP has no Wake Lock API. A browser also keeps the screen on for a video that fills its window. */
function playBlankVideo(stop: AbortSignal): void {
  const canvas = Object.assign(document.createElement("canvas"), { width: 16, height: 9 });
  const draw = (): void => canvas.getContext("2d")?.fillRect(0, 0, canvas.width, canvas.height);
  draw();
  const frames = canvas.captureStream();
  const video = Object.assign(document.createElement("video"), { muted: true, playsInline: true, srcObject: frames });
  video.ariaHidden = "true";
  video.style.cssText = "position:fixed;inset:0;width:100%;height:100%;z-index:-1;opacity:0.01;pointer-events:none";
  document.body.append(video);
  // A browser pauses a silent video that is out of sight, and may refuse to start one before the first click.
  function advance(): void {
    draw();
    if (video.paused) video.play().catch(() => {});
  }
  advance();
  const timer = setInterval(advance, FRAME_MS);
  stop.addEventListener("abort", () => {
    clearInterval(timer);
    for (const track of frames.getTracks()) track.stop();
    video.remove();
  });
}

function keepScreenOn(stop: AbortSignal): void {
  let lock: WakeLockSentinel | undefined;
  let refused = false;
  async function acquire(): Promise<void> {
    if (document.hidden || refused) return;
    try {
      lock = await navigator.wakeLock.request("screen");
      if (stop.aborted) await lock.release();
    } catch {
      refused = true;
      if (!stop.aborted) playBlankVideo(stop);
    }
  }
  // The browser takes the lock back whenever the window is hidden.
  document.addEventListener("visibilitychange", acquire, { signal: stop });
  stop.addEventListener("abort", () => void lock?.release());
  void acquire();
}

/** Nobody touches a wall: its screen must stay on, and it must hear of alerts even while it is covered. */
export function useStayAwake(): void {
  useEffect(stayLiveWhenHidden, []);
  useEffect(() => {
    const shown = new AbortController();
    keepScreenOn(shown.signal);
    return () => shown.abort();
  }, []);
}
