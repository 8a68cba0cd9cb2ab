// A barcode reader at a computer, each with a keyboard layout of its own.
const CODES = [
  ...[..."1234567890"].map((digit) => `Digit${digit}`),
  ...[..."QWERTYUIOPASDFGHJKLZXCVBNM"].map((letter) => `Key${letter}`),
  ...["Minus", "Semicolon", "Comma", "Period", "Slash"],
];

/** What each of those keys gives, without Shift and with it. */
export const LAYOUTS = {
  US: ["1234567890qwertyuiopasdfghjklzxcvbnm-;,./", "!@#$%^&*()QWERTYUIOPASDFGHJKLZXCVBNM_:<>?"],
  German: [
    "1234567890qwertzuiopasdfghjklyxcvbnmßö,.-",
    '!"§$%&/()=QWERTZUIOPASDFGHJKLYXCVBNM?Ö;:_',
  ],
  French: [
    "&é\"'(-è_çàazertyuiopqsdfghjklwxcvbn,)m;:!",
    "1234567890AZERTYUIOPQSDFGHJKLWXCVBN?°M./§",
  ],
  Spanish: [
    "1234567890qwertyuiopasdfghjklzxcvbnm'ñ,.-",
    '!"·$%&/()=QWERTYUIOPASDFGHJKLZXCVBNM?Ñ;:_',
  ],
  Russian: [
    "1234567890йцукенгшщзфывапролдячсмить-жбю.",
    '!"№;%:?*()ЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬ_ЖБЮ,',
  ],
};

/** The keys that the reader presses for a text, and what the computer makes of each. */
export function scan(text: string, { reader = "US", computer = "US" } = {}) {
  return [...text].map((character) => {
    const level = LAYOUTS[reader].findIndex((keys) => keys.includes(character));
    const place = LAYOUTS[reader][level].indexOf(character);
    return { code: CODES[place], shiftKey: level === 1, key: LAYOUTS[computer][level][place] };
  });
}
