import { parseAbi } from "viem";

import { ETH } from "@/lib/chain/call";
import { defineErrors } from "@/lib/errors/catalogue";

/** The errors of contracts/common and of every module host. */
const abi = parseAbi([
  "error WrongValue(uint256 sent, uint256 expected)",
  "error TokenDeliveredLess(address token, uint256 sent, uint256 received)",
  "error PaymentRefused(address currency, address to, uint256 amount)",
  "error NotACurrency(address currency)",
  "error InvalidRecipient(address to)",
  "error NotEnoughGas()",
  "error UnsupportedModule(address module)",
  "error ModuleAlreadyAttached(uint256 hostId, address module)",
  "error TooManyModules(uint256 hostId, uint256 limit)",
  "error ModuleNameTooLong(uint256 length, uint256 limit)",
  "error UnknownModule(uint256 hostId, uint256 moduleId)",
  "error ModuleIsImmutable(uint256 hostId, uint256 moduleId)",
  "error RefusedByModule(address module, address account)",
]);

export const commonErrors = defineErrors(abi, {
  WrongValue: ([sent, expected], f) =>
    `This takes ${f.amount(expected, ETH)}, not ${f.amount(sent, ETH)}. Check the latest amount and try again.`,
  TokenDeliveredLess: ([token, sent, received], f) =>
    `This token delivered ${f.amount(received, token)} of the ${f.amount(sent, token)} sent. Tokens that keep a fee on transfer can't be used: choose another currency.`,
  PaymentRefused: ([currency, to, amount], f) =>
    `${f.amount(amount, currency)} could not be paid to ${f.address(to)}: the recipient or the token refused it. Choose another address, or try again later.`,
  NotACurrency: ([currency], f) =>
    `There is no token at ${f.address(currency)} on this network that can be paid in. Check the address, and that it is not an NFT.`,
  InvalidRecipient: "Money sent to that address would be lost. Choose another recipient.",
  NotEnoughGas:
    "The gas limit was too low to run every check. Try again, and keep the limit we suggest.",
  UnsupportedModule: ([module], f) =>
    `${f.address(module)} is not a module that can be attached here. Check the address and its kind: rates work on accesses only.`,
  ModuleAlreadyAttached: "That module is already attached. Choose another.",
  TooManyModules: ([, limit]) => `At most ${limit} modules can be attached. Remove one first.`,
  ModuleNameTooLong: ([length, limit]) =>
    `The module's name takes ${length} bytes and the limit is ${limit}. Shorten it.`,
  UnknownModule: "That module is no longer attached. Reload to see the current ones.",
  ModuleIsImmutable:
    "That module was attached for good, so it can't be changed or removed. Attach another instead.",
  RefusedByModule: ([module, account], f) =>
    `${f.address(account)} is not let in by the list or rule at ${f.address(module)}. Ask its owner, or use another account.`,
});
