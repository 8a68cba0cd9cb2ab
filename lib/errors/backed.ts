import { backedNftAbi } from "@/lib/generated/backedNft";

import { defineErrors } from "./catalogue";

export const backedErrors = defineErrors(backedNftAbi, {
  NotBackedOwner: ([id]) =>
    `Only the owner of backed NFT #${id} can do this. Switch to the wallet that owns it.`,
  BackedOwnerChanged: ([id, , owner], f) =>
    `Backed NFT #${id} has passed to ${f.address(owner)}, so nothing was added. Top up again only if you mean to fund them.`,
  BackingAmountIsZero: "Enter an amount above zero.",
  BackedUriTooLong: ([length, limit]) =>
    `The link is ${length} bytes long. Shorten it to ${limit} or fewer.`,
  UnlockTooLate: ([, latest], f) =>
    `The unlock date is more than 100 years away. Choose one before ${f.time(latest)}.`,
  BurnTooEarly: ([id, until], f) =>
    `Backed NFT #${id} cannot be burnt until ${f.time(until)}. Come back then, or transfer it.`,
  TransferOnHold: ([id, until], f) =>
    `Backed NFT #${id} was drawn on or given a permanent module in the last hour. Check what it holds, and transfer it after ${f.time(until)}.`,
  TokenIsLocked: "A locked token takes no accessors or modules. Mint a shared one instead.",
  TooManyAccessors: ([id, limit]) =>
    `Backed NFT #${id} is at its accessor limit of ${limit}. Remove one first.`,
  InvalidAccessor: "The zero address cannot be an accessor. Enter the person's wallet address.",
  ExpiryInThePast: "That expiry has already passed. Choose a later one, or none.",
  NotAnAccessor: ([id, account], f) =>
    `${f.address(account)} is not an accessor of backed NFT #${id}. Every transfer removes them all; the owner can add one again.`,
  AccessorExpired: ([, expiry], f) =>
    `Your permission ended on ${f.time(expiry)}. Ask the owner to extend it.`,
  RecipientNotAllowed: ([, , allowed], f) =>
    `Your draws can only pay ${f.address(allowed)}. Send it there, or ask the owner to change that.`,
  DrawExceedsAllowance: ([, amount, remaining, renewsAt], f) =>
    `You have ${f.amount(remaining)} of your allowance left, so you cannot draw ${f.amount(amount)}. ` +
    (renewsAt === 0n ? "Ask the owner to raise it." : `It renews on ${f.time(renewsAt)}.`),
  DrawExceedsBacking: ([id, , backing], f) =>
    `Backed NFT #${id} holds only ${f.amount(backing)}. Draw less, or ask for a top-up.`,
  DrawCallbackFailed: ([recipient], f) =>
    `The contract at ${f.address(recipient)} turned the payment down, so nothing was drawn. Check the amount and the data that it expects.`,
});
