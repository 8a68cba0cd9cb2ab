// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721Errors} from "@openzeppelin/contracts/interfaces/draft-IERC6093.sol";

import {Fee} from "../../modules/IModule.sol";
import {State, Terms} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Date, MAX_CONNECTIONS, Sale} from "../SaleTypes.sol";
import {Access, AccessSlot, Entry, Extra, Head, Store, Tally, TermsRecord} from "./Store.sol";
import {Deal, TermsBook} from "./TermsBook.sol";

/// @dev A connection and its terms, read into memory for the length of one call.
/// @param paysCaller The member is the caller, so what they are owed adds up in `due` instead of being credited.
/// @param refunded What this call has cost the holder, in the connection's currency.
/// @param credit On a change of plan, what comes off its price. See `Plans`.
/// @param feesLoaded `fees` and `tally` are empty until `Fees.load`.
struct Link {
    uint256 accessId;
    AccessSlot slot;
    ConnectionId id;
    address account;
    uint32 place;
    Status status;
    uint256 flags;
    uint8 role;
    uint16 version;
    uint16 schedule;
    uint8 proven;
    uint128 cover;
    bool paysCaller;
    uint256 due;
    uint256 refunded;
    uint256 credit;
    bool feesLoaded;
    State state;
    Sale sale;
    Deal deal;
    Fee[] fees;
    Tally tally;
}

/// @title Reads and writes connections
library Links {
    /// @dev Booked ahead, for a date or under continuous proofs, so its `Head` can't tell whether it lets anyone in.
    uint256 internal constant CONDITIONAL = 1;
    uint256 internal constant FUNGIBLE = 2;
    /// @dev Its role was invitation-only when it began.
    uint256 internal constant INVITED = 4;
    uint256 internal constant HAS_SALE = 8;
    uint256 internal constant HAS_EXTRA = 16;
    uint256 internal constant HAS_TALLY = 32;
    /// @dev Time that was paid for before a renewal at another price is still running.
    uint256 internal constant HAS_EARLIER = 64;
    /// @dev Its member has given it a standing order. A new connection with the same id does not inherit that.
    uint256 internal constant HAS_ORDER = 128;

    /// @notice Gives a blank link its id, before anything else is done with it.
    function name(Link memory link, uint256 accessId, ConnectionId id) internal view {
        (link.accessId, link.slot) = (accessId, Store.slotOf(accessId));
        (link.id, link.account, link.sale.quantity) = (id, id.account(), 1);
    }

    /// @dev Each function that returns a link allocates one, so the others take theirs as an argument.
    function load(uint256 accessId, ConnectionId id) internal view returns (Link memory link) {
        if (id.number() >= MAX_CONNECTIONS) revert AccessErrors.InvalidConnectionNumber(id.number(), MAX_CONNECTIONS);
        _read(link, accessId, id);
    }

    function loadEarlier(Link memory link) internal view returns (Link memory leg) {
        _read(leg, link.accessId, link.id.earlier());
    }

    /// @notice Points `link` at a version of a role's terms, as its sale has them.
    function pointAt(Link memory link, uint8 role, uint16 version) internal view {
        (link.role, link.version) = (role, version);
        TermsBook.read(record(link), link.deal);
        if (has(link, HAS_SALE)) applySale(link);
    }

    /// @notice The model sees the sale's price and length. It never sees a price that `Escrow` holds.
    function applySale(Link memory link) internal pure {
        (Terms memory terms, Sale memory sale) = (link.deal.terms, link.sale);
        (terms.price, terms.duration) = (sale.escrowed ? 0 : sale.price, sale.duration);
        if (terms.rate | terms.deposit == 0) return;
        (terms.rate, terms.deposit) = (terms.rate * sale.quantity, terms.deposit * sale.quantity);
    }

    /// @notice Saves all but the roster entry.
    function save(Link memory link) internal {
        (Access storage stored, State memory state) = (access(link), link.state);
        if (uint256(state.data) | link.cover | state.step | link.proven != 0) link.flags |= HAS_EXTRA;
        (ConnectionId id, uint256 flags) = (link.id, link.flags);
        if (flags & HAS_EXTRA != 0) stored.extras[id] = Extra(state.data, link.cover, state.step, link.proven);
        if (flags & HAS_SALE != 0) Store.write(stored.sales[id], link.sale);
        if (flags & HAS_TALLY != 0) stored.tallies[id] = link.tally;
        Store.write(stored.heads[id], state, link.place, link.status, uint8(flags));
    }

    function saveEntry(Link memory link) internal {
        Entry storage entry = access(link).roster[link.id.rosterKey(link.place)];
        Store.write(entry, link.id, link.state, link.role, link.version, link.schedule);
    }

    function access(Link memory link) internal pure returns (Access storage) {
        return Store.accessAt(link.slot);
    }

    /// @notice Reverts for an access that does not exist.
    function requireAccess(Link memory link) internal view {
        if (access(link).holder == address(0)) revert IERC721Errors.ERC721NonexistentToken(link.accessId);
    }

    function record(Link memory link) internal view returns (TermsRecord storage) {
        return TermsBook.record(access(link), link.role, link.version);
    }

    function has(Link memory link, uint256 flag) internal pure returns (bool) {
        return link.flags & flag != 0;
    }

    /// @notice Open, and its end has not come.
    function isLive(Link memory link) internal view returns (bool) {
        return link.status == Status.Open && block.timestamp < link.state.end;
    }

    /// @notice Fungible, and so is any earlier time that still runs.
    function isCancellable(Link memory link) internal view returns (bool) {
        bool earlierRuns = has(link, HAS_EARLIER) && block.timestamp < link.state.start;
        return has(link, FUNGIBLE) && (!earlierRuns || has(loadEarlier(link), FUNGIBLE));
    }

    /// @notice A ticket whose event has moved since it was sold, even if it has moved back.
    function hasMoved(Link memory link) internal view returns (bool) {
        return link.sale.dated && link.version < access(link).roles[link.role].movedIn;
    }

    /// @notice Open, or ended with money or cover still held.
    function isActive(Link memory link) internal pure returns (bool) {
        return link.status == Status.Open || link.state.held != 0 || link.cover != 0;
    }

    function _read(Link memory link, uint256 accessId, ConnectionId id) private view {
        name(link, accessId, id);
        (Access storage stored, State memory state) = (access(link), link.state);
        Head storage head = stored.heads[id];
        (state.held, state.end, state.clock, link.place, link.status, link.flags) = (
            head.held,
            head.end,
            head.clock,
            head.place,
            head.status,
            head.flags
        );
        if (link.status == Status.None) return;

        if (has(link, HAS_SALE)) link.sale = stored.sales[id];
        if (has(link, HAS_EXTRA)) {
            Extra storage extra = stored.extras[id];
            (state.data, link.cover, state.step, link.proven) = (extra.data, extra.cover, extra.step, extra.proven);
        }
        Entry storage entry = stored.roster[id.rosterKey(link.place)];
        (uint8 role, uint16 version) = (entry.role, entry.version);
        (state.start, state.phase, link.schedule) = (entry.start, entry.phase, entry.schedule);
        pointAt(link, role, version);

        // A ticket follows its event: to a new date, or to an end at the moment that it was cancelled.
        if (link.sale.dated && link.status == Status.Open) {
            Date storage date = TermsBook.latest(accessId, link.role).options.date;
            uint40 cancelledAt = stored.roles[link.role].cancelledAt;
            (state.start, state.end) = (date.startsAt, cancelledAt == 0 ? date.endsAt : cancelledAt);
        }
    }
}
