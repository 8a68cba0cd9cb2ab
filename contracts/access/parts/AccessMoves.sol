// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Memory} from "@openzeppelin/contracts/utils/Memory.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Action, Move} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {Admission} from "../core/Admission.sol";
import {Caller} from "../core/Caller.sol";
import {Engine} from "../core/Engine.sol";
import {Invitations} from "../core/Invitations.sol";
import {Ledger} from "../core/Ledger.sol";
import {Link, Links} from "../core/Links.sol";
import {Models} from "../core/Models.sol";
import {Requests} from "../core/Requests.sol";
import {Store} from "../core/Store.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessMoves} from "../interfaces/IAccessMoves.sol";
import {Part} from "../Part.sol";

/// @title The part of the registry that settles and ends connections, and makes a trust model's moves
contract AccessMoves is Part, ReentrancyGuardTransient, IAccessMoves {
    using Links for Link;

    constructor(address next) Part(next) {}

    /// @notice See `IERC4902Connection`.
    function disconnect(uint256 accessId, address account) external routed nonReentrant returns (bool) {
        Link memory link = Links.load(accessId, ConnectionIds.firstOf(account));
        _noteCaller(link);
        if (link.status == Status.Open && !link.isLive()) _closeLapsed(link);
        else if (!link.paysCaller && Caller.get() != Store.holderOf(accessId))
            revert AccessErrors.NotAParty(accessId, Caller.get());
        else if (link.status != Status.Open) Requests.drop(link, link.paysCaller ? Status.Cancelled : Status.Declined);
        else if (link.paysCaller) Engine.cancel(link, Action.Leave);
        else _evict(link);
        Ledger.payDue(link, 0);
        return true;
    }

    /// @inheritdoc IAccessMoves
    function leaveConnection(
        uint256 accessId,
        ConnectionId connectionId,
        uint256 minRefund
    ) external routed nonReentrant {
        Link memory link = Links.load(accessId, connectionId);
        _noteCaller(link);
        if (!link.paysCaller) revert AccessErrors.NotMember(link.account, Caller.get());
        if (link.status == Status.Open && !link.isLive()) _closeLapsed(link);
        else Engine.cancel(link, Action.Leave);
        Ledger.payDue(link, minRefund);
    }

    /// @inheritdoc IAccessMoves
    function removeConnection(
        uint256 accessId,
        ConnectionId connectionId,
        address currency,
        uint256 pocket,
        uint256 maxCost
    ) external payable {
        Link memory link = _remove(accessId, connectionId, currency, pocket);
        if (link.deal.terms.currency != currency) revert AccessErrors.OtherCurrency(link.deal.terms.currency, currency);
        if (link.refunded > maxCost) revert AccessErrors.CostAboveLimit(link.refunded, maxCost);
    }

    /// @inheritdoc IAccessMoves
    function remove(uint256 accessId, address account, address currency, uint256 pocket) external payable {
        _remove(accessId, ConnectionIds.firstOf(account), currency, pocket);
    }

    /// @inheritdoc IAccessMoves
    function act(uint256 accessId, address account, Action action, uint256 amount, uint128 payment) external payable {
        actOnConnection(accessId, ConnectionIds.firstOf(account), action, amount, payment);
    }

    /// @inheritdoc IAccessMoves
    function settle(uint256 accessId, address[] calldata accounts) external {
        settleConnections(accessId, _firstIds(accounts));
    }

    /// @inheritdoc IAccessMoves
    function collect(
        uint256 accessId,
        address[] calldata accounts,
        address currency,
        address to
    ) external returns (uint256 amount) {
        return collectConnections(accessId, _firstIds(accounts), currency, to);
    }

    /// @inheritdoc IAccessMoves
    function actOnConnection(
        uint256 accessId,
        ConnectionId connectionId,
        Action action,
        uint256 amount,
        uint128 payment
    ) public payable routed nonReentrant {
        if (action < Action.Settle) revert AccessErrors.NotForAct(action);
        Link memory link = Links.load(accessId, connectionId);
        _noteCaller(link);
        if (!link.isActive()) revert AccessErrors.NoConnection(accessId, link.account);
        if (payment != 0 && !link.paysCaller) revert AccessErrors.NotMember(link.account, Caller.get());

        Move memory move = Models.moveNow(action, payment);
        (move.amount, move.byMember, move.byHolder) = (
            amount,
            link.paysCaller,
            Caller.get() == Store.holderOf(accessId)
        );
        uint256 cost = Engine.play(link, move);
        if (cost != 0) Admission.checkPayment(link, cost);
        Caller.charge(link.deal.terms.currency, cost, cost);
        Ledger.payDue(link, 0);
    }

    /// @inheritdoc IAccessMoves
    function settleConnections(uint256 accessId, ConnectionId[] memory connectionIds) public routed nonReentrant {
        Store.holderOf(accessId);
        _settleAll(accessId, connectionIds);
    }

    /// @inheritdoc IAccessMoves
    function collectConnections(
        uint256 accessId,
        ConnectionId[] memory connectionIds,
        address currency,
        address to
    ) public routed nonReentrant returns (uint256 amount) {
        Caller.requireHolder(accessId);
        _settleAll(accessId, connectionIds);
        amount = Ledger.earnings(accessId, currency);
        Ledger.withdrawEarnings(accessId, currency, amount, to);
    }

    function _remove(
        uint256 accessId,
        ConnectionId id,
        address currency,
        uint256 pocket
    ) private routed nonReentrant returns (Link memory link) {
        Caller.requireHolder(accessId);
        link = Links.load(accessId, id);
        // The pocket joins the earnings for the length of this call, and as much of it as is left goes back.
        Ledger.earn(link.slot, currency, pocket);
        _evict(link);
        uint256 change = Math.min(pocket, Ledger.earnings(accessId, currency));
        Ledger.spend(accessId, currency, change);
        if (pocket > change) emit AccessEvents.EarningsAdded(accessId, currency, pocket - change);
        Caller.charge(currency, pocket - change, pocket);
    }

    function _evict(Link memory link) private {
        Engine.cancel(link, Action.Remove);
        Invitations.revoke(link.accessId, link.account);
    }

    /// @dev Nothing in memory outlives a turn of the loop, so each turn uses the same memory again.
    function _settleAll(uint256 accessId, ConnectionId[] memory ids) private {
        Memory.Pointer free = Memory.getFreeMemoryPointer();
        for (uint256 i; i < ids.length; ++i) {
            Engine.settle(Links.load(accessId, ids[i]));
            Memory.unsafeSetFreeMemoryPointer(free);
        }
    }

    /// @dev Reverts for an access that does not exist.
    function _noteCaller(Link memory link) private view {
        link.requireAccess();
        link.paysCaller = Caller.get() == link.account;
    }

    function _firstIds(address[] calldata accounts) private pure returns (ConnectionId[] memory ids) {
        ids = new ConnectionId[](accounts.length);
        for (uint256 i; i < ids.length; ++i) ids[i] = ConnectionIds.firstOf(accounts[i]);
    }

    /// @dev A member whose leaving lands after their paid time has ended still means their standing order to end.
    function _closeLapsed(Link memory link) private {
        if (link.paysCaller) link.flags &= ~Links.HAS_ORDER;
        Engine.settle(link);
    }
}
