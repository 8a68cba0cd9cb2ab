// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {MAX_CONNECTIONS, Order} from "../SaleTypes.sol";
import {Engine} from "./Engine.sol";
import {Ledger} from "./Ledger.sol";
import {Link, Links} from "./Links.sol";
import {Plans} from "./Plans.sol";
import {Access, Store} from "./Store.sol";

/// @title Ends old connections, to make room for a new one
/// @dev Deployed once and linked, so that the parts that open and extend connections need no code to close them.
library Vacating {
    using Links for Link;

    /// @notice Frees an id, or says why it is not free.
    /// @param lapsed Another connection to settle first, or 0.
    /// @return place The id's in the roster.
    /// @return seats What the account's other connections hold of `role`.
    function clear(
        uint256 accessId,
        ConnectionId id,
        ConnectionId lapsed,
        uint8 role
    ) external returns (uint32 place, uint256 seats) {
        if (!lapsed.isNone() && !lapsed.equals(id)) Engine.settle(Links.load(accessId, lapsed));
        Access storage access = Store.access(accessId);
        Link memory link = Links.load(accessId, id);
        if (link.isLive()) revert AccessErrors.AlreadyConnected(accessId, link.account);
        if (link.status == Status.Requested && link.state.clock == access.revision) --access.requests;
        Engine.settle(link);
        if (link.isActive()) revert AccessErrors.StillUnsettled(accessId, link.account);
        place = link.status == Status.None ? access.rosterLength++ : link.place;
        // Numbers are used in order, so that a search can stop at the first that never was.
        if (id.number() != 0 && access.heads[ConnectionIds.idOf(link.account, id.number() - 1)].status == Status.None)
            revert AccessErrors.ConnectionNumberSkipped(id.number());
        seats = seatsHeld(accessId, link.account, role);
    }

    /// @notice Ends a live connection of the caller's, and sends them what comes back.
    /// @return credit What it counts for toward `order`, which takes its place.
    /// @return fees The additive fees that were paid on `credit`.
    function quit(
        Order calldata order,
        ConnectionId id,
        uint256 minRefund
    ) external returns (uint256 credit, uint128 fees) {
        Store.holderOf(order.accessId);
        Link memory link = Links.load(order.accessId, id);
        Engine.requireLive(link);
        (, credit, fees) = Plans.creditDown(link, order.role, order.quantity, block.timestamp);
        if (credit != 0) emit AccessEvents.PlanCredited(order.accessId, id, credit);
        link.paysCaller = true;
        Engine.cancel(link, Action.Leave);
        if (link.isActive()) revert AccessErrors.StillUnsettled(order.accessId, link.account);
        Ledger.payDue(link, minRefund);
    }

    /// @notice Settles the time that a connection has under earlier terms. The caller must save what this returns.
    /// @return ended Whether that time has run out.
    function settleEarlier(uint256 accessId, ConnectionId id) external returns (bool ended) {
        Link memory link;
        link.name(accessId, id);
        link.flags = Links.HAS_EARLIER;
        Engine.settleEarlier(link, Action.Settle);
        return !link.has(Links.HAS_EARLIER);
    }

    /// @notice The seats of an account's live connections in a role or, for role 0, in any.
    function seatsHeld(uint256 accessId, address account, uint8 role) public view returns (uint256 seats) {
        for (uint256 number; number < MAX_CONNECTIONS; ++number) {
            Status status = Store.access(accessId).heads[ConnectionIds.idOf(account, number)].status;
            if (status == Status.None) break;
            if (status != Status.Open) continue;
            Link memory link = Links.load(accessId, ConnectionIds.idOf(account, number));
            if (link.isLive() && (role == 0 || link.role == role)) seats += link.sale.quantity;
        }
    }
}
