import { useEffect, useEffectEvent, useState, type RefObject } from "react";

import { readQrFromVideo } from "@/lib/door/readQr";

const SCAN_MS = 200;

const PROBLEMS: Record<string, string> = {
  NotAllowedError: "The camera is blocked. Allow it for this site in your browser's settings.",
  NotFoundError: "This device has no camera.",
  NotReadableError: "Another app is using the camera.",
};

/**
 * Plays the rear camera in a video while mounted, and returns any problem. It reports one code,
 * and looks for the next once `onCode` has been taken away and given again.
 */
export function useCamera(
  video: RefObject<HTMLVideoElement | null>,
  onCode: ((text: string) => void) | undefined,
): string | undefined {
  const [problem, setProblem] = useState<string>();
  const report = useEffectEvent((text: string) => onCode?.(text));
  const isLooking = onCode !== undefined;

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isWanted = isLooking;
    async function look(): Promise<void> {
      const text = video.current && (await readQrFromVideo(video.current));
      if (!isWanted) return;
      if (text) report(text);
      else timer = setTimeout(start, SCAN_MS);
    }
    const start = (): void => void look().catch(({ message }: Error) => setProblem(message));
    if (isLooking) timer = setTimeout(start, SCAN_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [video, isLooking]);

  useEffect(() => {
    let isWanted = true;
    const opening = openCamera();
    opening.then(
      (stream) => {
        if (isWanted && video.current) video.current.srcObject = stream;
      },
      ({ name }: Error) => {
        const other = isSecureContext ? "The camera did not start." : "A camera needs https.";
        setProblem(PROBLEMS[name] ?? other);
      },
    );
    return () => {
      isWanted = false;
      opening.then((stream) => stream.getTracks().forEach((track) => track.stop())).catch(() => {});
    };
  }, [video]);

  return problem;
}

async function openCamera(): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment", width: 1_280 },
  });
}
