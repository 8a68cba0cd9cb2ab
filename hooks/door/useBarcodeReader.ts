import { useEffect, useEffectEvent } from "react";

import { isTyping, readStrokes, type Stroke } from "@/lib/door/typedPass";
import { decodePass } from "@/lib/guard/pass";

/** A longer pause ends a code, for readers that press no Enter. */
const PAUSE_MS = 1_500;
/** Some readers end a code with two Enters, quicker than a person could. */
const ECHO_MS = 100;
/** Fewer keys than this are a person's slip, and not a code. */
const MIN_STROKES = 6;

function isInField({ target }: Event): boolean {
  return target instanceof Element && target.matches("input, textarea");
}

/**
 * Hears the codes that a reader types or pastes, wherever the focus is. In a text field it takes
 * only passes, and leaves all else to the field.
 */
export function useBarcodeReader(onCode: (text: string) => void): void {
  const report = useEffectEvent(onCode);

  useEffect(() => {
    let strokes: Stroke[] = [];
    let endedAt = -Infinity;
    let timer: ReturnType<typeof setTimeout> | undefined;

    /** Whether the keys so far were a code. */
    function finish(last: Event): boolean {
      const text = readStrokes(strokes).trim();
      strokes = [];
      const isCode = isInField(last) ? Boolean(decodePass(text)) : text.length >= MIN_STROKES;
      if (isCode) report(text);
      return isCode;
    }

    function press(event: KeyboardEvent): void {
      if (event.key === "Enter" || event.key === "Tab") {
        // A reader's Enter must not also press the button that has the focus.
        if (finish(event)) endedAt = event.timeStamp;
        if (event.timeStamp - endedAt < ECHO_MS) event.preventDefault();
      } else if (isTyping(event) && !event.ctrlKey && !event.metaKey && !event.repeat) {
        strokes.push(event);
        clearTimeout(timer);
        timer = setTimeout(() => finish(event), PAUSE_MS);
      }
    }

    function paste(event: ClipboardEvent): void {
      const text = event.clipboardData?.getData("text").trim();
      if (text && !isInField(event)) report(text);
    }

    addEventListener("keydown", press, true);
    addEventListener("paste", paste);
    return () => {
      clearTimeout(timer);
      removeEventListener("keydown", press, true);
      removeEventListener("paste", paste);
    };
  }, []);
}
