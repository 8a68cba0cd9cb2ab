import { parseAbi } from "viem";

import { ETH } from "@/lib/chain/call";
import { defineErrors } from "@/lib/errors/catalogue";
import { cleanText } from "@/lib/text/userText";

/** The errors of OpenZeppelin's ownership, signature and utility code, and Solidity's own two. */
const abi = parseAbi([
  "error Error(string reason)",
  "error Panic(uint256 code)",
  "error OwnableUnauthorizedAccount(address account)",
  "error OwnableInvalidOwner(address owner)",
  "error ReentrancyGuardReentrantCall()",
  "error EnforcedPause()",
  "error InvalidInitialization()",
  "error NotInitializing()",
  "error FailedCall()",
  "error FailedDeployment()",
  "error CloneArgumentsTooLong()",
  "error Create2EmptyBytecode()",
  "error AddressEmptyCode(address target)",
  "error InsufficientBalance(uint256 balance, uint256 needed)",
  "error SafeCastOverflowedUintDowncast(uint8 bits, uint256 value)",
  "error StringsInsufficientHexLength(uint256 value, uint256 length)",
  "error StringTooLong(string str)",
  "error InvalidShortString()",
  "error InvalidAccountNonce(address account, uint256 currentNonce)",
  "error ECDSAInvalidSignature()",
  "error ECDSAInvalidSignatureLength(uint256 length)",
  "error ECDSAInvalidSignatureS(bytes32 s)",
]);

const BAD_SIGNATURE = "The wallet's signature could not be read. Sign again.";
const TOO_LARGE = "A number is too large for the contract. Use a smaller amount or a shorter time.";
const OVERFLOW = 0x11n;

export const openZeppelinErrors = defineErrors(abi, {
  Error: ([reason]) =>
    `A contract refused, saying “${cleanText(reason, 200) ?? "nothing"}”. Check the details and try again.`,
  Panic: ([code]) =>
    code === OVERFLOW
      ? "A number is out of range for the contract or the token. Check the amounts and your balance."
      : `A contract hit an internal fault (code ${code}). Check the details and try again.`,
  OwnableUnauthorizedAccount: "Only the owner can do this. Switch to the owner's account.",
  OwnableInvalidOwner: "The zero address can't be the owner. Enter a real address.",
  ReentrancyGuardReentrantCall:
    "A token or a recipient called back in mid-transaction, which is not allowed. Use another.",
  EnforcedPause: "The token is paused. Try again once its issuer resumes it.",
  InvalidInitialization: "This contract is set up already. Create a new one instead.",
  NotInitializing: "This can be done only when the contract is created. Create a new one instead.",
  FailedCall:
    "Another contract refused without giving a reason. Check the addresses and try again.",
  FailedDeployment:
    "The new contract could not be created. Try again, and keep the gas limit we suggest.",
  CloneArgumentsTooLong: "The new contract's settings are too long. Shorten them.",
  Create2EmptyBytecode: "The new contract has no code. Check the addresses of this deployment.",
  AddressEmptyCode: ([target], f) =>
    `There is no contract at ${f.address(target)} on this network. Check the address.`,
  InsufficientBalance: ([balance, needed], f) =>
    `This needs ${f.amount(needed, ETH)}, and the contract holds ${f.amount(balance, ETH)}. Use a smaller amount.`,
  SafeCastOverflowedUintDowncast: TOO_LARGE,
  StringsInsufficientHexLength: TOO_LARGE,
  StringTooLong: "A name is too long. Shorten it.",
  InvalidShortString: "The token's name could not be read. Use another token.",
  InvalidAccountNonce: "That signature was used already. Sign again.",
  ECDSAInvalidSignature: BAD_SIGNATURE,
  ECDSAInvalidSignatureLength: BAD_SIGNATURE,
  ECDSAInvalidSignatureS: BAD_SIGNATURE,
});
