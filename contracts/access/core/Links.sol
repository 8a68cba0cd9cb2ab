// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";

import {State} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {Slots} from "./Slots.sol";
import {Access, EarlierLeg, Entry, Extra, Head, Store} from "./Store.sol";
import {Deal, TermsBook} from "./TermsBook.sol";

/// @dev A connection and its terms, read into memory for the length of one call.
/// @param holder Zero until someone needs it. Use `Links.holderOf`.
/// @param paysCaller The member is the caller, so what they are owed adds up in `due` instead of being credited.
struct Link {
    uint256 accessId;
    address account;
    address holder;
    uint32 place;
    Status status;
    uint8 flags;
    uint8 role;
    uint24 version;
    uint8 proven;
    uint64 feeAccount;
    uint128 cover;
    bool paysCaller;
    uint256 due;
    State state;
    Deal deal;
}

/// @title Reads and writes connections
library Links {
    /// @dev The start was in the future, so `isConnected` has to read it.
    uint8 internal constant BOOKED = 1;
    uint8 internal constant CONTINUOUS = 2;
    uint8 internal constant FUNGIBLE = 4;
    uint8 internal constant HAS_EXTRA = 8;
    uint8 internal constant HAS_EARLIER = 16;
    /// @dev The earlier leg was paid for as non-fungible, and stays so until it runs out at the start.
    uint8 internal constant EARLIER_FIXED = 32;

    function load(uint256 accessId, address account) internal view returns (Link memory link) {
        link.accessId = accessId;
        reload(link, account);
    }

    /// @notice Points `link` at another account of the same access. Its terms are read only if they are other terms.
    function reload(Link memory link, address account) internal view {
        Access storage access = Store.access(link.accessId);
        State memory state = link.state;
        Head storage head = access.heads[account];
        link.account = account;
        (state.held, state.end, state.clock, link.place, link.status, link.flags) = (
            head.held,
            head.end,
            head.clock,
            head.place,
            head.status,
            head.flags
        );
        if (link.status == Status.None) return;

        Entry storage entry = access.roster[link.place];
        (uint8 role, uint24 version) = (entry.role, entry.version);
        (state.start, state.step, state.phase, link.proven) = (entry.start, entry.step, entry.phase, entry.proven);
        if (role != link.role || version != link.version) pointAt(link, role, version);

        if (has(link, HAS_EXTRA)) {
            Extra storage extra = access.extras[account];
            (state.data, link.cover, link.feeAccount) = (extra.data, extra.cover, extra.feeAccount);
        } else {
            (state.data, link.cover, link.feeAccount) = (0, 0, 0);
        }
    }

    function pointAt(Link memory link, uint8 role, uint24 version) internal view {
        (link.role, link.version) = (role, version);
        TermsBook.read(TermsBook.record(link.accessId, role, version), link.deal);
    }

    /// @notice Points `link` at the version of a role that can be joined now.
    function pointAtCurrent(Link memory link, uint8 role) internal view {
        uint24 version = Store.seats(Store.access(link.accessId), role).version;
        if (version == 0) revert AccessErrors.UnknownRole(link.accessId, role);
        pointAt(link, role, version);
        if (link.deal.superseded) revert AccessErrors.RoleIsRetired(link.accessId, role);
    }

    /// @notice Saves all but the roster entry.
    function save(Link memory link) internal {
        Access storage access = Store.access(link.accessId);
        State memory state = link.state;
        if (state.data != 0 || link.cover != 0 || link.feeAccount != 0) {
            link.flags |= HAS_EXTRA;
            access.extras[link.account] = Extra(state.data, link.cover, link.feeAccount);
        } else {
            link.flags &= ~HAS_EXTRA;
        }
        Slots.write(
            access.heads[link.account],
            state.held,
            state.end,
            state.clock,
            link.place,
            link.status,
            link.flags
        );
    }

    function saveEntry(Link memory link) internal {
        State memory state = link.state;
        Entry storage entry = Store.access(link.accessId).roster[link.place];
        Slots.write(entry, link.account, state.start, link.role, link.version, state.step, state.phase, link.proven);
    }

    /// @notice The connection's earlier leg, as a link that the same rules can run on.
    function loadEarlier(Link memory link) internal view returns (Link memory leg) {
        EarlierLeg storage stored = Store.access(link.accessId).earlier[link.account];
        (leg.accessId, leg.account, leg.status) = (link.accessId, link.account, Status.Open);
        (leg.state.held, leg.state.start) = (stored.held, stored.start);
        (leg.state.end, leg.state.clock, leg.feeAccount) = (stored.end, stored.clock, stored.feeAccount);
        pointAt(leg, link.role, stored.version);
    }

    function saveAsEarlier(Link memory leg) internal {
        State memory state = leg.state;
        Store.access(leg.accessId).earlier[leg.account] = EarlierLeg(
            state.held,
            state.start,
            state.end,
            state.clock,
            leg.version,
            leg.feeAccount
        );
    }

    /// @dev Reverts for an access that does not exist.
    function holderOf(Link memory link) internal view returns (address) {
        if (link.holder == address(0)) link.holder = IERC721(address(this)).ownerOf(link.accessId);
        return link.holder;
    }

    function has(Link memory link, uint8 flag) internal pure returns (bool) {
        return link.flags & flag != 0;
    }

    /// @notice Open, or ended with money still held.
    function isActive(Link memory link) internal pure returns (bool) {
        return link.status == Status.Open || link.state.held != 0;
    }
}
