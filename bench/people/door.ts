import { randomBytes } from "node:crypto";

import { zeroAddress } from "viem";

import { median } from "@/bench/support/median";
import { printRatios } from "@/bench/support/table";
import { findGuest, judgeFromList, type KeptList } from "@/lib/door/offline";
import { encodeTicketPass, hashTicketCode } from "@/lib/door/ticketPass";

const SCANS = 1_000;
const ROUNDS = 21;

/** A kept list, and a function that gives the microseconds from a pass's text to its verdict. */
function openDoor(size: number): () => number {
  const codes = Array.from({ length: size }, () => randomBytes(16).toString("hex"));
  const guests = codes.map((code, serial) => ({
    ...{ account: zeroAddress, name: `Guest ${serial}`, role: 1, start: 0, end: 3_600 },
    ticket: { serial, seat: 0 },
    hash: hashTicketCode(code),
  }));
  const list: KeptList = {
    title: "",
    roles: [],
    oneEntry: true,
    keeper: zeroAddress,
    now: 0,
    askedAt: 0,
    guests,
  };
  const passes = Array.from({ length: SCANS }, (_, at) =>
    encodeTicketPass(1n, codes[Math.floor((at * size) / SCANS)]!),
  );
  return () => {
    const began = performance.now();
    for (const pass of passes) {
      if (!judgeFromList(list, findGuest(list, pass)!, undefined, 0).admitted)
        throw new Error("A good ticket was refused.");
    }
    return (1_000 * (performance.now() - began)) / SCANS;
  };
}

export function measureDoor(small: number, large: number): void {
  const doors = [openDoor(small), openDoor(large)];
  const rounds = Array.from({ length: ROUNDS }, () => doors.map((scan) => scan()));
  const [few = 0, many = 0] = doors.map((_, at) => median(rounds.map((times) => times[at]!)));
  printRatios(small, large, [["An offline verdict, µs", few, many, 1.5]]);
}
