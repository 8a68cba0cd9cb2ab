import { ponder } from "ponder:registry";

// Ponder will not start with no handler at all. Delete this file when adding the first real one.
ponder.on("HexTransferable:ApprovalForAll", () => {});
