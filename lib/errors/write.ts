import type { ErrorFormat } from "@/lib/errors/catalogue";
import type { WriteProblem } from "@/lib/tx/writeError";

/** What to tell a person when the write path itself stops. */
export function describeProblem(problem: WriteProblem, f: ErrorFormat): string {
  switch (problem.kind) {
    case "notConnected":
      return "Your wallet is not connected. Connect it and try again.";
    case "wrongNetwork":
      return `Your wallet is on another network, so we stopped. Switch to ${problem.chainName} and try again.`;
    case "accountChanged":
      return `Your wallet changed account, so we stopped. Switch back to ${f.address(problem.expected)}, or start again with the new account.`;
    case "insufficientBalance": {
      const { currency, needed, balance } = problem;
      return `This takes ${f.amount(needed, currency)} and you have ${f.amount(balance, currency)}. Add ${f.amount(needed - balance, currency)} and try again.`;
    }
    case "allowanceLowered": {
      const { currency, needed, allowance } = problem;
      return `You approved ${f.amount(allowance, currency)}, but this takes ${f.amount(needed, currency)}. Nothing was paid. Approve again, and keep the full amount.`;
    }
    case "needsApproval":
      return `This token can't be paid by a signature alone. Approve ${f.amount(problem.needed, problem.currency)} to the registry first.`;
    case "notRelayed":
      return `${problem.reason} Nothing was paid. With a little ETH for the fee, your wallet can send it.`;
    case "smartWallet":
      return "Your account is a smart wallet whose signature can't be used here, so this site can't send it for you. Nothing was paid. Your wallet can send it in its own way, and may pay the fee or take it in a token.";
    case "approvalNotVisible":
      return "Your approval went through, but the network doesn't show it yet. Nothing was paid. Try again in a minute.";
    case "noContract":
      return `There is no contract at ${f.address(problem.address)} on this network, so nothing was sent. Check the address.`;
    case "alreadyPending":
      return "You have sent this already, and it may still go through, so it was not sent again. Wait for it to finish.";
    case "cancelled":
      return "You cancelled the transaction in your wallet, so it did not go through.";
    case "replaced":
      return "Your wallet replaced the transaction with a different one, so it did not go through. Check your wallet's activity, then try again.";
    case "overtaken":
      return "Your account did something else first, so this can no longer go through. Nothing was paid for it. Try again.";
    case "dropped":
      return "The network has dropped the transaction, so nothing was paid. Send it again.";
    case "reverted":
      return "The transaction failed on the network, and only its fee was spent. Check the details and try again.";
    case "outcomeUnknown":
      return "We can't tell how the transaction ended. Check your wallet's activity before you try again.";
  }
}
