import { parseAbi } from "viem";

import { defineErrors } from "@/lib/errors/catalogue";

/** The errors of standard tokens and collections (ERC-6093, ERC-2612), which any call can meet. */
const abi = parseAbi([
  "error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)",
  "error ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)",
  "error ERC20InvalidSender(address sender)",
  "error ERC20InvalidReceiver(address receiver)",
  "error ERC20InvalidApprover(address approver)",
  "error ERC20InvalidSpender(address spender)",
  "error ERC2612ExpiredSignature(uint256 deadline)",
  "error ERC2612InvalidSigner(address signer, address owner)",
  "error SafeERC20FailedOperation(address token)",
  "error ERC721InvalidOwner(address owner)",
  "error ERC721NonexistentToken(uint256 tokenId)",
  "error ERC721IncorrectOwner(address sender, uint256 tokenId, address owner)",
  "error ERC721InvalidSender(address sender)",
  "error ERC721InvalidReceiver(address receiver)",
  "error ERC721InsufficientApproval(address operator, uint256 tokenId)",
  "error ERC721InvalidApprover(address approver)",
  "error ERC721InvalidOperator(address operator)",
  "error ERC721OutOfBoundsIndex(address owner, uint256 index)",
  "error ERC721EnumerableForbiddenBatchMint()",
]);

const NOT_ZERO = "The zero address can't be used here. Enter a real address.";

export const tokenErrors = defineErrors(abi, {
  ERC20InsufficientBalance: ([sender, balance, needed], f) =>
    `This needs ${f.amount(needed)}, and ${f.address(sender)} has ${f.amount(balance)}. Add funds and try again.`,
  ERC20InsufficientAllowance: ([, allowance, needed], f) =>
    `This needs ${f.amount(needed)}, and only ${f.amount(allowance)} is approved. Try again to approve it.`,
  ERC20InvalidSender: NOT_ZERO,
  ERC20InvalidReceiver: "Tokens can't be sent to that address. Choose another recipient.",
  ERC20InvalidApprover: NOT_ZERO,
  ERC20InvalidSpender: NOT_ZERO,
  ERC2612ExpiredSignature: ([deadline], f) =>
    `Your permission to spend expired on ${f.time(deadline)}. Try again to sign a new one.`,
  ERC2612InvalidSigner:
    "That permission was signed by another account, or was used already. Try again.",
  SafeERC20FailedOperation: ([token], f) =>
    `The token at ${f.address(token)} refused the transfer. Check your balance, and that the token is not paused.`,
  ERC721InvalidOwner: NOT_ZERO,
  ERC721NonexistentToken: ([id]) =>
    `Number ${id} doesn't exist, or has been burnt. Check the number.`,
  ERC721IncorrectOwner: ([, id, owner], f) =>
    `Number ${id} belongs to ${f.address(owner)}. Switch to that account.`,
  ERC721InvalidSender: "That token exists already. Reload and try again.",
  ERC721InvalidReceiver: ([receiver], f) =>
    `${f.address(receiver)} can't receive NFTs. Choose another recipient.`,
  ERC721InsufficientApproval: ([, id]) =>
    `Number ${id} is not yours to move, or is not approved. Check that this account owns it.`,
  ERC721InvalidApprover: "Only an NFT's owner can approve it. Switch to the account that owns it.",
  ERC721InvalidOperator: NOT_ZERO,
  ERC721OutOfBoundsIndex: "The list changed while it was being read. Reload the page.",
  ERC721EnumerableForbiddenBatchMint: "This collection can't mint in batches. Mint one at a time.",
});
