import { defineErrors } from "@/lib/errors/catalogue";
import { accessRegistryAbi } from "@/lib/generated/accessRegistry";

export const accessErrors = defineErrors(accessRegistryAbi, {
  NotHolder: "Only the holder of this access can do that. Switch to the account that holds it.",
  NotMember: ([account], f) =>
    `Only the member, ${f.address(account)}, can do this. Switch to that account.`,
  NotAParty: "Only the member or the holder can do that. Switch to one of their accounts.",
  NotAgent: ([agent], f) =>
    `These terms name ${f.address(agent)} as their third party. Switch to that account.`,

  UnknownRole: ([, role]) => `This access has no role ${role}. Choose one of its roles.`,
  UnknownTerms: "This role never had that version of its terms. Reload to see the current ones.",
  RoleIsRetired: "The holder has retired this role, so it takes no more payments. Choose another.",
  InvalidRoleId: ([role]) =>
    `Role number ${role} can't be used. Number the roles from 1 to 255, each once.`,
  InvalidRoleName: ([length, limit]) =>
    `A role's name takes 1 to ${limit} bytes, and this one takes ${length}. Change the name.`,
  UriTooLong: ([length, limit]) =>
    `The name, description and picture take ${length} bytes, and the limit is ${limit}. Shorten the description, or link to the picture.`,
  NotAModel: ([model], f) =>
    `There is no trust model at ${f.address(model)} on this network. Check the address.`,
  TooManyProofs: ([, limit]) => `A role can have at most ${limit} requirements. Remove some.`,
  InvalidProof: ([index]) =>
    `Requirement ${index + 1n} can't be used. Check that its contract exists on this network and that its minimum is above 0.`,
  TooManyProofsRequired: ([required, count]) =>
    `The role asks for ${required} requirements to be met, but has only ${count}. Ask for fewer.`,
  TooManyCurrencies: ([limit]) =>
    `This access has already moved away from ${limit} currencies. Keep this role's currency, and add a new role for another.`,
  InvalidInvitee: "The zero address can't be invited. Take it out of the list.",
  UnknownInvitation: "This invitation is not valid, or has been withdrawn. Ask for a new link.",
  InvitationClaimed: ([, account], f) =>
    `This invitation has been used by ${f.address(account)}, and works only once. Ask for a new link.`,

  AccessIsPrivate: "This access takes no new members for now. Ask the holder to open it.",
  NotInvited: "This role needs the holder's approval. Ask to join, and pay once you are approved.",
  ProofsFailed: "This account doesn't meet the role's requirements. Check which are missing.",
  PaymentWouldFailProofs:
    "After paying, this account would hold too little for the role's requirements and be shut out, so nothing was paid. Add to its balance first.",
  AccessFull: ([, limit]) =>
    `All ${limit} seats are taken, or too few are left. Try again when more are free.`,
  RoleFull: ([, , limit]) =>
    `All ${limit} seats in this role are taken, or too few are left. Choose another role, or try again later.`,
  StartTooFarAhead: ([, latest], f) =>
    `The start can be no later than ${f.time(latest)}. Choose an earlier one.`,
  TermsChanged:
    "The terms or fees have changed since you saw them, so nothing was paid. Check the new ones and try again.",
  FeeModuleFailed: ([module], f) =>
    `The fee module at ${f.address(module)} gives no valid answer, so payments are stopped. Ask the holder to fix or remove it.`,

  AlreadyConnected: "This account is already a member. Renew or change its role instead.",
  StillUnsettled: "The last connection still holds money. Settle that first, then join again.",
  NoRequest: "There is no request to pay for. Ask to join first.",
  AlreadyJoined: "This request no longer waits: they have joined. Reload to see the connection.",
  NoConnection: "This account has no open connection or request here. Reload to see how it stands.",
  ConnectionLapsed: ([, , end], f) =>
    `This connection ended on ${f.time(end)}. The member can join again.`,
  NotFungible:
    "This connection was agreed as final: neither side can cancel or change it. Wait until it ends.",
  CannotCarryOver:
    "The role's new terms can't follow on from this connection. Join again once it has ended.",
  EarlierTermsRunning: ([until], f) =>
    `Time paid for under earlier terms runs until ${f.time(until)}. Accept the new terms after that.`,
  InvalidConnectionNumber: ([, limit]) =>
    `An account can have at most ${limit} connections to one access at a time. End or settle one first.`,
  ConnectionNumberSkipped:
    "An account's connections are numbered in order. Use the lowest free number.",
  CostAboveLimit: ([cost, limit], f) =>
    `This now costs ${f.amount(cost)}, above the ${f.amount(limit)} that you agreed to, so nothing was done. Check it and try again.`,
  RefundBelowLimit: ([refund, limit], f) =>
    `${f.amount(refund)} would come back, less than the ${f.amount(limit)} that you agreed to, so nothing was done. Check it and try again.`,
  OtherCurrency:
    "This is paid in another currency than the one that you agreed to, so nothing was done. Check it and try again.",
  NotForAct: "That action has a function of its own. Call that one instead.",
  ModelOverpaid: ([model], f) =>
    `The trust model at ${f.address(model)} tried to pay out more than this connection holds, and was stopped. Tell the holder.`,

  AgentIsParty: ([agent], f) =>
    `${f.address(agent)} is the operator or arbiter, and so can't also be the member or the holder. Use another account.`,
  AgentHasNotAccepted: ([agent], f) =>
    `The operator, ${f.address(agent)}, has not accepted these terms. Try again once they have.`,
  CoverLimitReached: ([needed, left], f) =>
    `This needs ${f.amount(needed)} of cover, and the operator's limit leaves ${f.amount(left)}. Ask them to raise it.`,
  InsufficientBond: ([currency, needed, free], f) =>
    `This needs ${f.amount(needed, currency)} of the operator's bond, and ${f.amount(free, currency)} is free. The operator can add to it.`,

  InsufficientEarnings: ([currency, , available], f) =>
    `The access has ${f.amount(available, currency)} of settled earnings. Withdraw that much or less.`,
  RefundNotCovered: ([currency, needed, available], f) =>
    `The member is owed ${f.amount(needed, currency)}, and earnings cover ${f.amount(available, currency)}. Add the rest from your wallet.`,
  InsufficientCredit: ([currency, , available], f) =>
    `${f.amount(available, currency)} is waiting for this account. Withdraw that much or less.`,
  DirectPaymentRefused: "The registry takes no plain transfers. Pay by joining an access.",
  PartCalledDirectly:
    "That address holds only a part of the registry's code. Call the registry's own address.",

  CannotWrap: ([, tokenId]) =>
    `NFT #${tokenId} can't be wrapped. Check that this account owns it, and that it is not itself an access.`,
  NotWrapped: "This access holds no NFT, so there is nothing to unwrap.",
  ConnectionsRemain: ([open, unsettled]) =>
    `The NFT stays while connections are open (${open}) or hold money (${unsettled}). Close and settle those first.`,
  WouldTrapNft: ([, limit], f) =>
    `On a wrapped NFT, a connection that can't be cancelled may last at most ${f.duration(limit)}. Shorten it, or allow cancelling.`,
});
