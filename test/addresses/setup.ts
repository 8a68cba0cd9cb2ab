import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { getAddress } from "viem";

import { readAddresses } from "@/lib/addresses/readAddresses";

export const A = `0x${"3".repeat(40)}`;
export const B = getAddress("0xfedcbafedcbafedcbafedcbafedcbafedcbafedc");
export const C = `0x${"4".repeat(40)}`;

export const fixture = (name) =>
  new Blob([readFileSync(new URL(`../fixtures/addresses/${name}`, import.meta.url))]);

export const unreadable = (input, message) =>
  assert.rejects(readAddresses(input), { name: "UnreadableInputError", message });

export async function givesAllThree(input) {
  const { addresses, refused } = await readAddresses(input);
  assert.deepEqual({ addresses, refused }, { addresses: [A, B, C], refused: [] });
}
