"use client";

import { Camera, ImageUp } from "lucide-react";
import { useEffect, useRef, useState, type FormEvent, type ReactNode } from "react";

import { Button } from "@/components/ui/Button";
import { Card } from "@/components/ui/Card";
import { Notice } from "@/components/ui/Notice";
import { TextField } from "@/components/ui/TextField";
import { useBarcodeReader } from "@/hooks/door/useBarcodeReader";
import { useCamera } from "@/hooks/door/useCamera";
import { readQrFromFile } from "@/lib/door/readQr";

interface ScannerProps {
  /** Hides it. The camera waits for the next guest, and a barcode reader is still heard. */
  isPaused: boolean;
  onPass: (text: string) => void;
}

/** Takes a pass from the camera, a picture, or text that is pasted or typed by a barcode reader. */
export function Scanner({ isPaused, onPass }: ScannerProps): ReactNode {
  const [hasCamera, setCamera] = useState(false);
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const wasTyped = useRef(false);

  useBarcodeReader((code) => take(code, true));

  useEffect(() => {
    // Not on a phone, where the focus would bring up the keyboard.
    wasTyped.current = matchMedia("(pointer: fine)").matches;
  }, []);

  useEffect(() => {
    if (!isPaused && wasTyped.current) field.current?.focus();
  }, [isPaused]);

  function take(pass: string, isTyped = false): void {
    wasTyped.current = isTyped;
    setProblem(undefined);
    setText("");
    onPass(pass);
  }

  function open(file: File | undefined): void {
    if (file) readQrFromFile(file).then(take, (error: Error) => setProblem(error.message));
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (text.trim()) take(text, true);
  }

  return (
    <div hidden={isPaused} onPaste={({ clipboardData }) => open(clipboardData.files[0])}>
      <Card
        title="Check a pass"
        description="Guests find theirs in their mail, or on your page. A barcode reader works at any time."
      >
        {hasCamera && <Viewfinder onCode={isPaused ? undefined : take} />}
        <div className="grid gap-3 sm:grid-cols-2">
          <Button
            size="lg"
            variant={hasCamera ? "secondary" : "primary"}
            onClick={() => setCamera(!hasCamera)}
          >
            <Camera aria-hidden className="size-5" />
            {hasCamera ? "Stop the camera" : "Scan with the camera"}
          </Button>
          <Button size="lg" variant="secondary" onClick={() => picker.current?.click()}>
            <ImageUp aria-hidden className="size-5" />
            Choose a picture
          </Button>
        </div>
        <input
          ref={picker}
          hidden
          type="file"
          accept="image/*"
          onChange={({ target }) => {
            open(target.files?.[0]);
            // So that the same file can be chosen again.
            target.value = "";
          }}
        />
        {problem && <Notice tone="bad">{problem}</Notice>}
        <form className="flex items-end gap-3 border-t pt-5" onSubmit={submit}>
          <div className="min-w-0 flex-1">
            <TextField
              ref={field}
              label="Or paste a pass"
              placeholder="latchkey1.…"
              autoCapitalize="off"
              spellCheck={false}
              value={text}
              onChange={setText}
            />
          </div>
          <Button type="submit" variant="secondary" disabled={!text.trim()}>
            Check
          </Button>
        </form>
      </Card>
    </div>
  );
}

function Viewfinder({ onCode }: { onCode: ((text: string) => void) | undefined }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const problem = useCamera(video, onCode);
  if (problem) return <Notice tone="bad">{problem} A picture or pasted text works too.</Notice>;
  return (
    <video
      ref={video}
      autoPlay
      muted
      playsInline
      aria-label="The camera's view"
      className="aspect-4/3 w-full rounded-xl bg-subtle object-cover"
    />
  );
}
