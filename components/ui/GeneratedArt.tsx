import type { ReactNode } from "react";
import { keccak256, stringToBytes } from "viem";

const [COLUMNS, ROWS, TILE] = [6, 4, 20];

/** An arch, a quarter disc, a disc and a leaf, each in a tile centred on the origin. */
const SHAPES = [
  "M-10 10V0a10 10 0 0 1 20 0v10z",
  "M-10 10v-20a20 20 0 0 1 20 20z",
  "M-7 0a7 7 0 1 0 14 0 7 7 0 1 0-14 0",
  "M-10 10a20 20 0 0 1 20-20 20 20 0 0 1-20 20",
];

/** A pattern of its own for whatever has no picture. The same seed always gives the same one. */
export function GeneratedArt({ seed, className }: { seed: string; className?: string }): ReactNode {
  const [tint = 0, turn = 0, ...tiles] = keccak256(stringToBytes(seed.toLowerCase()), "bytes");
  const hue = Math.round((tint * 360) / 256);
  const second = hue + 30 + (turn % 50);
  const colors = [
    `oklch(0.62 0.13 ${hue})`,
    `oklch(0.78 0.1 ${second})`,
    `oklch(0.52 0.12 ${hue})`,
    `oklch(0.92 0.04 ${second})`,
  ];

  return (
    <svg
      aria-hidden
      viewBox={`0 0 ${COLUMNS * TILE} ${ROWS * TILE}`}
      preserveAspectRatio="xMidYMid slice"
      className={className}
    >
      <rect width="100%" height="100%" fill={`oklch(0.42 0.1 ${hue})`} />
      {tiles.slice(0, COLUMNS * ROWS).map((bits, index) => {
        const [x, y] = [(index % COLUMNS) + 0.5, Math.floor(index / COLUMNS) + 0.5];
        const transform = `translate(${x * TILE} ${y * TILE}) rotate(${((bits >> 2) & 3) * 90})`;
        return (
          bits >> 6 > 0 && (
            <path
              key={index}
              d={SHAPES[bits & 3]}
              fill={colors[(bits >> 4) & 3]}
              transform={transform}
            />
          )
        );
      })}
    </svg>
  );
}
