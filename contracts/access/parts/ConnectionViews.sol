// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

import {Action, Move, Outcome} from "../../trust/TrustTypes.sol";
import {Binding, ConnectionInfo, Holding, Preview, RosterEntry, RosterRow, Standing, Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {Door} from "../core/Door.sol";
import {Fees} from "../core/Fees.sol";
import {Link, Links} from "../core/Links.sol";
import {Models} from "../core/Models.sol";
import {Plans} from "../core/Plans.sol";
import {Requests} from "../core/Requests.sol";
import {Roles} from "../core/Roles.sol";
import {Access, Entry, Head, Kind, Store} from "../core/Store.sol";
import {IConnectionViews} from "../interfaces/IConnectionViews.sol";
import {Part} from "../Part.sol";
import {MAX_CONNECTIONS} from "../SaleTypes.sol";

/// @title The part of the registry that answers questions about connections
contract ConnectionViews is Part, IConnectionViews {
    using Links for Link;

    constructor(address next) Part(next) {}

    /// @inheritdoc IConnectionViews
    function getHoldings(uint256 accessId, address account) external view routed returns (Holding[] memory all) {
        all = new Holding[](_numbersUsed(accessId, account));
        for (uint256 number; number < all.length; ++number) {
            Link memory link = Links.load(accessId, ConnectionIds.idOf(account, number));
            bool cancelled = link.sale.dated && Store.access(accessId).roles[link.role].cancelledAt != 0;
            all[number] = Holding(link.id, Door.admits(link), cancelled, link.hasMoved(), link.sale, _describe(link));
        }
    }

    /// @inheritdoc IConnectionViews
    function getConnection(
        uint256 accessId,
        address account
    ) external view routed returns (ConnectionInfo memory info) {
        info = _describe(Links.load(accessId, ConnectionIds.firstOf(account)));
    }

    /// @inheritdoc IConnectionViews
    function getStanding(uint256 accessId, address account) external view routed returns (Standing memory standing) {
        standing.holder = Store.access(accessId).holder;
        if (standing.holder == address(0)) return standing;
        ConnectionId id;
        (standing.connected, id) = Door.find(accessId, account);
        Link memory link = standing.connected ? Links.load(accessId, id) : _firstLive(accessId, account);
        (standing.status, standing.role) = (link.status, link.role);
        (standing.start, standing.end) = (link.state.start, link.state.end);
    }

    /// @inheritdoc IConnectionViews
    function preview(
        uint256 accessId,
        address account,
        Action action,
        uint40 time
    ) external view returns (Preview memory result) {
        result = previewConnection(accessId, ConnectionIds.firstOf(account), action, time);
    }

    /// @notice See `IERC4902Connection`.
    function getConnections(uint256 accessId) external view returns (uint256[] memory accounts) {
        (accounts, ) = getConnectionsPage(accessId, 0, type(uint256).max);
    }

    /// @inheritdoc IConnectionViews
    function getRoster(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) external view routed returns (RosterEntry[] memory page) {
        page = new RosterEntry[](_pageLength(accessId, offset, limit));
        for (uint256 i; i < page.length; ++i) page[i] = _entry(accessId, offset + i);
    }

    /// @inheritdoc IConnectionViews
    function getRosterRows(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) external view routed returns (RosterRow[] memory page) {
        Access storage access = Store.access(accessId);
        page = new RosterRow[](_pageLength(accessId, offset, limit));
        for (uint256 i; i < page.length; ++i) {
            ConnectionId id = _idAt(accessId, offset + i);
            (page[i].connectionId, page[i].entry, page[i].sale.quantity) = (id, _entry(accessId, offset + i), 1);
            if (access.heads[id].flags & Links.HAS_SALE != 0) page[i].sale = access.sales[id];
        }
    }

    /// @inheritdoc IConnectionViews
    function getBinding(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) external view routed returns (Binding memory binding) {
        binding.currencies = Roles.currencies(accessId);
        binding.costs = new uint256[](binding.currencies.length);
        uint256 length = _pageLength(accessId, offset, limit);
        for (uint256 i; i < length; ++i) {
            Link memory link = Links.load(accessId, _idAt(accessId, offset + i));
            if (!link.isActive()) continue;
            if (link.status == Status.Open) binding.seats += link.sale.quantity;
            else ++binding.unsettled;
            uint40 deadline = link.deal.kind == Kind.External ? link.state.clock : 0;
            binding.until = uint40(Math.max(binding.until, Math.max(link.state.end, deadline)));

            if (!link.isLive()) continue;
            if (!link.isCancellable()) {
                binding.fixedUntil = uint40(Math.max(binding.fixedUntil, link.state.end));
                continue;
            }
            if (link.has(Links.HAS_EARLIER)) _addRemoval(binding, link.loadEarlier());
            _addRemoval(binding, link);
        }
    }

    /// @inheritdoc IConnectionViews
    function previewConnection(
        uint256 accessId,
        ConnectionId connectionId,
        Action action,
        uint40 time
    ) public view routed returns (Preview memory result) {
        Link memory link = Links.load(accessId, connectionId);
        result.state = link.state;
        if (!link.isActive()) return result;
        if (link.status != Status.Open || time >= link.state.end) action = Action.Settle;

        result.outcome = _preview(link, action, time);
        if (link.has(Links.HAS_EARLIER)) {
            Link memory leg = link.loadEarlier();
            result.earlier = _preview(leg, Models.earlierAction(leg, action, time), time);
        }
    }

    /// @inheritdoc IConnectionViews
    function previewPlanChange(
        uint256 accessId,
        ConnectionId connectionId,
        uint8 role,
        uint40 time
    ) external view routed returns (bool dearer, uint256 credit) {
        Link memory link = Links.load(accessId, connectionId);
        if (link.status == Status.Open && time < link.state.end)
            (dearer, credit, ) = Plans.creditDown(link, role, 1, time);
    }

    /// @inheritdoc IConnectionViews
    function getConnectionsPage(
        uint256 accessId,
        uint256 offset,
        uint256 limit
    ) public view routed returns (uint256[] memory accounts, uint256 next) {
        Access storage access = Store.access(accessId);
        uint256 length = _pageLength(accessId, offset, limit);
        uint256[] memory found = new uint256[](Math.min(length, access.connections));
        uint256 count;
        for (uint256 i; i < length; ++i) {
            ConnectionId id = _idAt(accessId, offset + i);
            if (access.heads[id].status == Status.Open) found[count++] = uint160(id.account());
        }
        accounts = new uint256[](count);
        for (uint256 i; i < count; ++i) accounts[i] = found[i];
        if (offset + length < access.rosterLength) next = offset + length;
    }

    function _describe(Link memory link) private view returns (ConnectionInfo memory info) {
        Fees.load(link);
        (info.status, info.role, info.version) = (link.status, link.role, link.version);
        info.fungible = link.has(Links.FUNGIBLE);
        info.requestValid = Requests.isValid(link);
        (info.state, info.cover, info.fees, info.feeBase) = (link.state, link.cover, link.fees, link.tally.paid);
        info.invitations = link.access().invitations[link.account];
        if (link.has(Links.HAS_EARLIER)) {
            Link memory leg = link.loadEarlier();
            (info.earlierVersion, info.earlier, info.earlierFungible) = (
                leg.version,
                leg.state,
                leg.has(Links.FUNGIBLE)
            );
        }
    }

    /// @dev Only a conditional connection's times can be other than the stored ones.
    function _entry(uint256 accessId, uint256 place) private view returns (RosterEntry memory row) {
        Entry storage entry = Store.access(accessId).roster[place];
        Head storage head = Store.access(accessId).heads[_idAt(accessId, place)];
        row = RosterEntry(entry.account, head.status, entry.role, entry.start, head.end, head.held);
        if (head.flags & Links.CONDITIONAL == 0) return row;
        Link memory link = Links.load(accessId, _idAt(accessId, place));
        (row.start, row.end) = (link.state.start, link.state.end);
    }

    function _addRemoval(Binding memory binding, Link memory link) private view {
        uint40 time = uint40(block.timestamp);
        uint256 cost = _preview(link, Models.earlierAction(link, Action.Remove, time), time).refund;
        for (uint256 i; i < binding.costs.length; ++i) {
            if (binding.currencies[i] == link.deal.terms.currency) binding.costs[i] += cost;
        }
    }

    function _preview(Link memory link, Action action, uint40 time) private view returns (Outcome memory outcome) {
        Move memory move;
        (move.action, move.time) = (action, time);
        outcome = Models.ask(link, move);
        Models.conclude(link, move, outcome);
    }

    /// @dev The account's first connection, if none is live.
    function _firstLive(uint256 accessId, address account) private view returns (Link memory link) {
        uint256 used = _numbersUsed(accessId, account);
        for (uint256 number; number < used; ++number) {
            link = Links.load(accessId, ConnectionIds.idOf(account, number));
            if (link.isLive()) return link;
        }
        return Links.load(accessId, ConnectionIds.firstOf(account));
    }

    function _numbersUsed(uint256 accessId, address account) private view returns (uint256 count) {
        Access storage access = Store.access(accessId);
        while (count < MAX_CONNECTIONS && access.heads[ConnectionIds.idOf(account, count)].status != Status.None)
            ++count;
    }

    function _idAt(uint256 accessId, uint256 place) private view returns (ConnectionId) {
        Entry storage entry = Store.access(accessId).roster[place];
        return ConnectionIds.idOf(entry.account, entry.number);
    }

    function _pageLength(uint256 accessId, uint256 offset, uint256 limit) private view returns (uint256) {
        return Math.min(limit, Math.saturatingSub(Store.access(accessId).rosterLength, offset));
    }
}
