// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

import {Currency} from "../../common/Currency.sol";
import {FOREVER, Terms} from "../../trust/TrustTypes.sol";
import {Permit, Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {Caller} from "../core/Caller.sol";
import {Engine} from "../core/Engine.sol";
import {FeeSchedules} from "../core/FeeSchedules.sol";
import {Joining} from "../core/Joining.sol";
import {Link, Links} from "../core/Links.sol";
import {Permits} from "../core/Permits.sol";
import {Plans} from "../core/Plans.sol";
import {Access, Head, Kind, OrderRecord, Store} from "../core/Store.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {IAccessJoins} from "../interfaces/IAccessJoins.sol";
import {IAccessOrders} from "../interfaces/IAccessOrders.sol";
import {IAccessRenewals} from "../interfaces/IAccessRenewals.sol";
import {OrderSpender} from "../OrderSpender.sol";
import {Part} from "../Part.sol";
import {Order, StandingOrder} from "../SaleTypes.sol";

/// @title The part of the registry with standing orders
/// @notice It books nothing. It makes the member's own call, as `Relay` does for a signed one, and pays the bill.
contract AccessOrders is Part, ReentrancyGuardTransient, IAccessOrders {
    using Links for Link;

    uint256 private constant MOST_AHEAD = 1 days;
    uint256 private constant GRACE = 3 days;

    constructor(address next) Part(next) {}

    /// @inheritdoc IAccessOrders
    function setStandingOrder(
        uint256 accessId,
        uint8 number,
        uint128 amount,
        uint16 periods,
        bytes32 termsHash,
        Permit calldata permit
    ) external routed nonReentrant {
        Link memory link = Links.load(accessId, ConnectionIds.idOf(Caller.get(), number));
        Engine.requireLive(link);
        Link memory next;
        next.name(accessId, link.id);
        Joining.pin(next, link.role, FeeSchedules.current(Store.access(accessId), accessId), termsHash);

        uint256 period = _period(link, next, amount);
        if (period == 0) revert AccessErrors.NotRenewable(accessId, link.role);
        if (next.deal.terms.currency == Currency.ETH) revert AccessErrors.StandingOrderNeedsToken();
        if (periods == 0) revert AccessErrors.NoPeriods();

        uint24 ahead = uint24(Math.min(period / 4, MOST_AHEAD));
        if (next.record().options.plan) Plans.stopOtherOrders(accessId, link.id);
        Access storage access = Store.access(accessId);
        access.orders[link.id] = OrderRecord({
            amount: amount,
            quantity: link.sale.quantity,
            periods: periods,
            ahead: ahead,
            role: next.role,
            version: next.version,
            revision: access.revision,
            termsHash: termsHash
        });
        access.heads[link.id].flags |= uint8(Links.HAS_ORDER);
        emit AccessEvents.StandingOrderSet(accessId, link.id, amount, periods);
        if (permit.value != 0)
            Permits.tryPermitWithEnoughGas(next.deal.terms.currency, link.account, Store.root().spender, permit);
    }

    /// @inheritdoc IAccessOrders
    function stopStandingOrder(uint256 accessId, uint8 number) external routed nonReentrant {
        ConnectionId id = ConnectionIds.idOf(Caller.get(), number);
        delete Store.access(accessId).orders[id];
        emit AccessEvents.StandingOrderSet(accessId, id, 0, 0);
    }

    /// @inheritdoc IAccessOrders
    function carryOutStandingOrder(uint256 accessId, ConnectionId connectionId) external routed {
        (StandingOrder memory order, uint256 dueFrom, ) = getStandingOrder(accessId, connectionId);
        if (order.periods == 0) revert AccessErrors.NoStandingOrder(accessId, connectionId);
        if (block.timestamp < dueFrom) revert AccessErrors.StandingOrderNotDue(dueFrom);
        Store.access(accessId).orders[connectionId].periods = --order.periods;

        address member = connectionId.account();
        (address signer, address payer) = Caller.suspendSigned();
        Caller.beginSigned(member, member);
        Address.functionCall(address(this), _renewal(accessId, connectionId, order));
        (address currency, uint256 cost) = Caller.endSigned();
        if (signer != address(0)) Caller.beginSigned(signer, payer);

        // A join clears the flag.
        Store.access(accessId).heads[connectionId].flags |= uint8(Links.HAS_ORDER);
        emit AccessEvents.StandingOrderCarriedOut(accessId, connectionId, cost, order.periods);
        _collect(member, currency, cost);
    }

    /// @inheritdoc IAccessOrders
    function carryOutStandingOrders(
        uint256 accessId,
        ConnectionId[] calldata connectionIds,
        uint256 gasEach
    ) external routed {
        for (uint256 i; i < connectionIds.length; ++i) {
            // A call gets at most 63/64 of the gas that is left, and would fail in silence on less than it needs.
            if (gasleft() < gasEach + gasEach / 32) revert AccessErrors.TooLittleGas(gasEach);
            // solhint-disable-next-line no-empty-blocks
            try this.carryOutStandingOrder{gas: gasEach}(accessId, connectionIds[i]) {} catch {}
        }
    }

    /// @inheritdoc IAccessOrders
    function orderSpender() external view routed returns (address) {
        return Store.root().spender;
    }

    /// @inheritdoc IAccessOrders
    function getStandingOrder(
        uint256 accessId,
        ConnectionId connectionId
    ) public view routed returns (StandingOrder memory order, uint256 dueFrom, uint256 dueUntil) {
        Access storage access = Store.access(accessId);
        (Head storage head, OrderRecord storage stored) = (access.heads[connectionId], access.orders[connectionId]);
        bool runs = head.flags & Links.HAS_ORDER != 0 && (head.status == Status.Open || head.status == Status.Expired);
        if (!runs || stored.periods == 0 || block.timestamp >= head.end + GRACE) return (order, 0, 0);
        order = StandingOrder(stored.amount, stored.quantity, stored.periods, stored.ahead, stored.termsHash);
        (dueFrom, dueUntil) = (head.end - order.ahead, head.end + GRACE);
        // A hash names contents, so it would match again if the terms changed back. No terms have the hash 0.
        if (stored.version != Store.seats(access, stored.role).version || stored.revision != access.revision)
            order.termsHash = 0;
        if (order.quantity > 1) {
            uint16 kept = access.sales[connectionId].quantity;
            (order.amount, order.quantity) = (uint128((uint256(order.amount) * kept) / order.quantity), kept);
        }
    }

    function _collect(address member, address currency, uint256 cost) private nonReentrant {
        if (cost != 0) OrderSpender(Store.root().spender).pull(IERC20(currency), member, cost);
    }

    /// @dev The call that the member would make now.
    function _renewal(
        uint256 accessId,
        ConnectionId id,
        StandingOrder memory order
    ) private view returns (bytes memory) {
        if (block.timestamp < Store.access(accessId).heads[id].end) {
            return abi.encodeCall(IAccessRenewals.renewConnection, (accessId, id, order.amount, order.termsHash));
        }
        Link memory old = Links.load(accessId, id);
        Order memory again;
        (again.accessId, again.number, again.role) = (accessId, uint8(id.number()), old.role);
        (again.quantity, again.amount, again.termsHash) = (old.sale.quantity, order.amount, order.termsHash);
        return abi.encodeCall(IAccessJoins.purchase, (again));
    }

    /// @return The seconds that `amount` adds to `link` under the terms of `next`, or 0 if it can't be renewed.
    function _period(Link memory link, Link memory next, uint256 amount) private view returns (uint256) {
        Terms memory terms = next.deal.terms;
        bool timed = next.record().options.date.endsAt != 0 || next.record().options.stay.calendar != address(0);
        if (timed || link.sale.escrowed || link.deal.kind == Kind.External || link.state.end == FOREVER) return 0;
        if (next.deal.kind == Kind.Stream)
            return (amount * terms.duration) / (uint256(terms.rate) * link.sale.quantity);
        return next.deal.kind == Kind.OneTime ? terms.duration : 0;
    }
}
