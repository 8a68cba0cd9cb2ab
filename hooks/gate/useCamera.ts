import { useEffect, useEffectEvent, useState, type RefObject } from "react";

import { readQrFromVideo } from "@/lib/gate/readQr";

const SCAN_MS = 200;

const PROBLEMS: Record<string, string> = {
  NotAllowedError: "The camera is blocked. Allow it for this site in your browser's settings.",
  NotFoundError: "This device has no camera.",
  NotReadableError: "Another app is using the camera.",
};

/** Plays the rear camera in a video while mounted, and reports each code seen. Returns any problem. */
export function useCamera(
  video: RefObject<HTMLVideoElement | null>,
  onCode: ((text: string) => void) | undefined,
): string | undefined {
  const [problem, setProblem] = useState<string>();
  const look = useEffectEvent(() => {
    const text = onCode && video.current && readQrFromVideo(video.current);
    if (text) onCode(text);
  });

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
    const timer = setInterval(() => look(), SCAN_MS);
    return () => {
      isWanted = false;
      clearInterval(timer);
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
