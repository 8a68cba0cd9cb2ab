// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Status} from "../AccessTypes.sol";
import {ConnectionIds} from "../ConnectionId.sol";
import {Caller} from "../core/Caller.sol";
import {HandOvers} from "../core/HandOvers.sol";
import {Invitations} from "../core/Invitations.sol";
import {Link, Links} from "../core/Links.sol";
import {Requests} from "../core/Requests.sol";
import {Store} from "../core/Store.sol";
import {TermsBook} from "../core/TermsBook.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {IAccessEntries} from "../interfaces/IAccessEntries.sol";
import {Part} from "../Part.sol";
import {NonceState} from "../RelayTypes.sol";
import {HandOver} from "../SaleTypes.sol";
import {Signatures} from "../Signatures.sol";

/// @title The part of the registry with requests and hand-overs
contract AccessEntries is Part, Signatures, ReentrancyGuardTransient, IAccessEntries {
    bytes32 private constant HAND_OVER = keccak256(
        "HandOver(uint256 accessId,uint256 connectionId,uint40 serial,uint16 quantity,address to,uint256 nonce,uint256 deadline)"
    );
    bytes32 private constant CLAIM = keccak256("Claim(bytes32 handOver,address receiver)");

    constructor(address next) Part(next) {}

    /// @notice See `IERC4902Connection`.
    function connect(
        uint256 accessId,
        address account,
        uint8 role,
        uint256 startTime
    ) external routed nonReentrant returns (bool) {
        if (_isAccount(accessId, account)) {
            Requests.ask(accessId, account, role, startTime);
        } else {
            TermsBook.currentVersion(accessId, role);
            Invitations.invite(accessId, account, role);
        }
        return true;
    }

    /// @inheritdoc IAccessEntries
    function dropRequest(uint256 accessId, address account) external routed nonReentrant {
        Status status = _isAccount(accessId, account) ? Status.Cancelled : Status.Declined;
        Link memory link = Links.load(accessId, ConnectionIds.firstOf(account));
        if (link.status == Status.Open) revert AccessErrors.AlreadyJoined(accessId, account);
        Requests.drop(link, status);
    }

    /// @inheritdoc IAccessEntries
    function acceptHandOver(
        HandOver calldata offer,
        bytes calldata signature,
        bytes calldata claim,
        uint8 number
    ) external routed nonReentrant {
        (address giver, address receiver) = (offer.connectionId.account(), Caller.get());
        bytes32 digest = _hashTypedDataV4(keccak256(abi.encode(HAND_OVER, offer)));
        _requireSigned(giver, digest, signature);
        _useNonce(giver, offer.nonce, offer.deadline, NonceState.Used);
        bytes32 claimed = _hashTypedDataV4(keccak256(abi.encode(CLAIM, digest, receiver)));
        if (offer.to != receiver && !_isSigned(offer.to, claimed, claim)) revert AccessErrors.NotTheReceiver(receiver);
        HandOvers.move(offer, ConnectionIds.idOf(receiver, number));
    }

    /// @dev Reverts unless the caller is the account or the holder.
    function _isAccount(uint256 accessId, address account) private view returns (bool) {
        (address caller, address holder) = (Caller.get(), Store.holderOf(accessId));
        if (caller != account && caller != holder) revert AccessErrors.NotAParty(accessId, caller);
        return caller == account;
    }
}
