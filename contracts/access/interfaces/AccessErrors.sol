// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action} from "../../trust/TrustTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";

/// @title Why the registry refuses a call
// solhint-disable-next-line interface-starts-with-i
interface AccessErrors {
    error NotHolder(uint256 accessId, address caller);
    error NotMember(address account, address caller);
    /// @notice Only the member or the holder can do this.
    error NotAParty(uint256 accessId, address caller);
    error NotAgent(address agent, address caller);

    error UnknownRole(uint256 accessId, uint8 role);
    error UnknownTerms(uint256 accessId, uint8 role, uint24 version);
    error RoleIsRetired(uint256 accessId, uint8 role);
    /// @notice Role ids run from 1 to 255, and a new access names each once.
    error InvalidRoleId(uint8 role);
    error InvalidRoleName(uint256 length, uint256 limit);
    error UriTooLong(uint256 length, uint256 limit);
    error NotAModel(address model);
    error TooManyProofs(uint256 count, uint256 limit);
    /// @notice The proof's target has no code, or its minimum is one that everyone or nobody meets.
    error InvalidProof(uint256 index);
    error TooManyProofsRequired(uint256 required, uint256 count);
    /// @notice The access's roles have left too many currencies behind.
    error TooManyCurrencies(uint256 limit);
    error InvalidInvitee(address account);
    /// @notice The signature is not for the caller, or its key was never invited or has been withdrawn.
    error UnknownInvitation(uint256 accessId);
    error InvitationClaimed(address key, address account);

    error AccessIsPrivate(uint256 accessId);
    /// @notice The access is protected or the role is by invitation, and the holder has not approved the account.
    error NotInvited(uint256 accessId, address account, uint8 role);
    /// @param passed Bit n is set if proof n passed.
    error ProofsFailed(uint256 accessId, uint8 role, uint8 passed);
    error AccessFull(uint256 accessId, uint256 limit);
    error RoleFull(uint256 accessId, uint8 role, uint256 limit);
    error StartTooFarAhead(uint256 startTime, uint256 latest);
    /// @notice The terms, proofs, fees or fungible flag are not the ones that the caller named or pinned.
    error TermsChanged(uint256 accessId, uint8 role);
    /// @notice A fee module failed, or gave a schedule that is not valid.
    error FeeModuleFailed(address module);

    error AlreadyConnected(uint256 accessId, address account);
    /// @notice The last connection still holds money.
    error StillUnsettled(uint256 accessId, address account);
    /// @notice `trust` needs the member's own `connect` first, even after an invitation.
    error NoRequest(uint256 accessId, address account);
    /// @notice The request that was to be dropped has become a connection.
    error AlreadyJoined(uint256 accessId, address account);
    error NoConnection(uint256 accessId, address account);
    error ConnectionLapsed(uint256 accessId, address account, uint256 end);
    error NotFungible(uint256 accessId, address account);
    /// @notice New terms can follow on only between one-time and stream terms, after the start and before a set end.
    error CannotCarryOver(uint256 accessId, address account);
    /// @notice Time paid under still earlier terms has to run out first.
    error EarlierTermsRunning(uint256 until);
    /// @notice The action has a function of its own.
    error NotForAct(Action action);
    /// @notice The trust model tried to pay out more than the connection holds or covers.
    error ModelOverpaid(address model);

    error InvalidConnectionNumber(uint256 number, uint256 limit);
    /// @notice The account has never used the number before this one.
    error ConnectionNumberSkipped(uint256 number);
    error NoQuantity();
    error QuantityAboveLimit(uint256 quantity, uint256 limit);
    /// @notice The account would hold more seats of the role than one account may.
    error AccountLimitReached(uint256 accessId, uint8 role, uint256 limit);
    error PriceAboveLimit(uint256 price, uint256 limit);
    error CostAboveLimit(uint256 cost, uint256 limit);
    error RefundBelowLimit(uint256 refund, uint256 limit);
    /// @notice The call would be paid in another currency than the one that it names.
    error OtherCurrency(address currency, address named);
    /// @notice The connection would run at other times than the order names.
    error OtherTimes(uint256 start, uint256 end);
    error TakesNoCode(uint256 accessId, uint8 role);
    /// @notice Paying would leave the member with too little for the role's continuous proofs.
    error PaymentWouldFailProofs(uint256 accessId, uint8 role, uint8 passed);
    /// @notice A ticket or a stay can't be renewed. A standing order also needs one-time terms for a period, or a stream.
    error NotRenewable(uint256 accessId, uint8 role);
    /// @notice The old plan's unused time is worth more than the new plan costs, so some of it would be lost.
    error CreditAbovePrice(uint256 credit, uint256 price);
    /// @notice A plan can start later only at the end of one of the account's live plans.
    error NoPlanToFollow(uint256 accessId, uint256 startTime);

    /// @notice Nobody but its owner can send ETH, so a standing order can't.
    error StandingOrderNeedsToken();
    /// @notice A standing order for no periods.
    error NoPeriods();
    /// @notice The connection has no order, or it was stopped, used up or left too long.
    error NoStandingOrder(uint256 accessId, ConnectionId connectionId);
    error StandingOrderNotDue(uint256 dueFrom);
    error TooLittleGas(uint256 gasEach);

    /// @notice A field of a role's options is out of range, or does not fit the terms.
    error InvalidOptions(string field);
    error SalesClosed(uint256 accessId, uint8 role, uint256 closedAt);
    error HasNoDate(uint256 accessId, uint8 role);
    /// @notice The role's event has ended or was cancelled.
    error DateIsOver(uint256 accessId, uint8 role);
    error DateMovedTooClose(uint256 startsAt, uint256 earliest);

    error NotTransferable(uint256 accessId, uint8 role);
    /// @notice The connection no longer has the seats that were offered.
    error HandOverIsStale(uint256 accessId, ConnectionId connectionId);
    /// @notice The offer is for another account, or its claim was not signed for the caller.
    error NotTheReceiver(address caller);

    error InvalidSignature(address signer);
    error SignatureExpired(uint256 deadline);
    error SignatureUsed(address signer, uint256 nonce);
    error SignatureCancelled(address signer, uint256 nonce);
    /// @notice The ERC-3009 authorisation's nonce is not the hash of this call.
    error AuthorizationIsForAnotherCall();
    error NestedSignedCall();
    /// @notice In a signed `multicall`, only `setStandingOrder` may follow a call that costs anything.
    error CallAfterPayment();
    /// @notice The token did not take the permit, and `spender` may take less than it names.
    error PermitFailed(address token, address spender);
    /// @notice A part was called at its own address, and not at the registry's.
    error PartCalledDirectly();

    /// @notice An operator or arbiter cannot also be the member or the holder.
    error AgentIsParty(address agent);
    error AgentHasNotAccepted(address agent);
    error CoverLimitReached(uint256 needed, uint256 left);
    error InsufficientBond(address currency, uint256 needed, uint256 free);

    error InsufficientEarnings(address currency, uint256 needed, uint256 available);
    /// @notice The holder's earnings do not cover what a removed member is owed.
    error RefundNotCovered(address currency, uint256 needed, uint256 available);
    error InsufficientCredit(address currency, uint256 needed, uint256 available);
    /// @notice ETH was sent without a call.
    error DirectPaymentRefused();

    /// @notice The collection does not declare ERC-721, the caller does not own the token, or it did not arrive.
    error CannotWrap(address collection, uint256 tokenId);
    error NotWrapped(uint256 accessId);
    error ConnectionsRemain(uint256 open, uint256 unsettled);
    /// @notice On a wrapped access, a connection that cannot be ended may last at most `limit` seconds from now.
    error WouldTrapNft(uint256 accessId, uint256 limit);
}
