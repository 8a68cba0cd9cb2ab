import { zeroAddress } from "viem";

import type { StakeInspection, StakeClaim } from "@/lib/backed/inspect";

interface Verdict {
  tone: "info" | "good" | "warn" | "bad";
  title: string;
  text: string;
}

/** An inspection in a headline and a sentence. Only a collection whose code we know is called good. */
export function describeVerdict(
  { hasCode, isErc721, declaresErc4353, claim }: StakeInspection,
  isOurs: boolean,
): Verdict {
  if (!hasCode) {
    return {
      tone: "warn",
      title: "There is no contract at this address",
      text: "It is a wallet, or the collection lives on another network. Check the address.",
    };
  }
  if (claim) return describeClaim(claim, isOurs);
  if (declaresErc4353) {
    return {
      tone: "warn",
      title: "It gives no amount for this token",
      text: "The collection declares ERC-4353, but did not answer. The token may not exist.",
    };
  }
  return {
    tone: "info",
    title: "It does not support ERC-4353",
    text: isErc721
      ? "This is a plain NFT collection. It makes no claim to hold money that can be read this way."
      : "This contract does not declare itself an NFT collection, and gives no staked amount.",
  };
}

function describeClaim(
  { verdict, owner, currencySource, foundIn }: StakeClaim,
  isOurs: boolean,
): Verdict {
  switch (verdict) {
    case "empty":
      return {
        tone: "info",
        title: "This token claims nothing",
        text: owner
          ? "Its staked amount is 0."
          : "Its staked amount is 0 and it has no owner: it was burnt, or never minted.",
      };
    case "unchecked":
      return {
        tone: "warn",
        title: "The claim could not be checked",
        text: "Its currency does not report a balance, so it may not be a token at all.",
      };
    case "short":
      return {
        tone: "bad",
        title: "It claims more than it holds",
        text:
          currencySource === "assumed"
            ? "The contract has too little ETH for this claim. If the amount is in a token, enter that token's address as the currency. Otherwise, do not rely on it."
            : "Less money was found than the contract claims. Do not rely on this amount.",
      };
    case "covered":
      return {
        tone: isOurs ? "good" : "info",
        title: isOurs ? "The money is there" : "The contract holds enough, for now",
        text:
          foundIn === "hex"
            ? "The HEX contract that it names lists this stake, with at least this principal."
            : "Its balance covers the claim at the latest block.",
      };
  }
}

/** What a balance check leaves open. */
export function listDoubts(claim: StakeClaim, isOurs: boolean): string[] {
  const isHex = claim.foundIn === "hex";
  return [
    !claim.owner && "That the token exists: the contract names no owner for it.",
    claim.currencySource !== "collection" &&
      "Which currency the amount is in: the contract does not say.",
    !isOurs && "That other tokens do not claim the same money.",
    !isOurs &&
      "That the owner can ever take the money out, or that nobody else can. Only the contract's code shows that.",
    isHex && "What ending the stake returns. Ending it early or late can cost all of it.",
    isOurs && !isHex && "That it stays there, if the token is shared. Its page says whether it is.",
    claim.currency !== zeroAddress &&
      "What the currency is worth. Anyone can give a token any name.",
  ].filter((doubt) => doubt !== false);
}
