// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StreamRules} from "../../trust/StreamRules.sol";
import {Action, FOREVER} from "../../trust/TrustTypes.sol";
import {Status} from "../AccessTypes.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {Ledger} from "./Ledger.sol";
import {Links} from "./Links.sol";
import {Slots} from "./Slots.sol";
import {Access, Entry, Head, Kind, Store, TermsRecord} from "./Store.sol";

/// @title The calls that are made again and again, without `Engine`'s cost of reading a connection into memory
/// @notice For a live one-time or stream connection with no fees and no earlier leg, each does exactly what `Engine`
/// would. In any other case, and on any error, it changes nothing and leaves the call to `Engine`.
library Shortcuts {
    /// @notice Tops up a stream, or renews a one-time connection, under unchanged terms with no proofs or modules.
    /// @return done If true, the caller must now pay `amount` of `currency`.
    function extend(
        uint256 accessId,
        address account,
        Action action,
        uint256 amount,
        bytes32 termsHash
    ) internal returns (bool done, address currency) {
        Access storage access = Store.access(accessId);
        (bool hasModules, bool wrapped, bool fungible) = (access.hasModules, access.wrapped, access.fungible);
        Head storage head = access.heads[account];
        (uint256 held, uint40 end, uint40 clock, uint32 place, uint8 flags) = (
            head.held,
            head.end,
            head.clock,
            head.place,
            head.flags
        );
        if (!_isPlain(head.status, end, flags) || hasModules || wrapped || fungible != (flags & Links.FUNGIBLE != 0))
            return (false, currency);

        Entry storage entry = access.roster[place];
        uint40 start = entry.start;
        TermsRecord storage t = access.roles[entry.role].terms[entry.version];
        (Kind kind, uint32 duration, uint32 maxAdvance) = (t.kind, t.duration, t.maxAdvance);
        currency = t.currency;
        if (t.superseded || t.proofCount != 0) return (false, currency);
        (uint128 price, uint128 rate) = (t.price, t.rate);
        // `TermsBook.hash`, with no details and no fees.
        if (termsHash != keccak256(abi.encode(kind, currency, duration, maxAdvance, price, rate, fungible, 0, 0)))
            return (false, currency);

        uint256 earned;
        if (action == Action.TopUp) {
            held += amount;
            if (kind != Kind.Stream || amount == 0 || held > type(uint128).max) return (false, currency);
            end = StreamRules.endUp(rate, duration, start, clock, held);
        } else {
            if (kind != Kind.OneTime || amount != price || end == FOREVER) return (false, currency);
            (earned, end) = (amount, end + duration);
            Ledger.earn(accessId, currency, earned);
        }
        Slots.write(head, uint128(held), end, clock, place, Status.Open, flags);
        emit AccessEvents.ConnectionUpdated(accessId, account, action, Status.Open, amount, earned, 0, end);
        return (true, currency);
    }

    /// @notice Settles the running streams among `accounts` from `next` on, up to the first that is anything else.
    /// @return The index of that account, or the length of the list.
    function settleStreams(uint256 accessId, address[] calldata accounts, uint256 next) internal returns (uint256) {
        Access storage access = Store.access(accessId);
        for (; next < accounts.length; ++next) {
            address account = accounts[next];
            Head storage head = access.heads[account];
            (uint256 held, uint40 end, uint40 clock, uint32 place, uint8 flags) = (
                head.held,
                head.end,
                head.clock,
                head.place,
                head.flags
            );
            if (!_isPlain(head.status, end, flags) || clock >= block.timestamp) break;
            Entry storage entry = access.roster[place];
            uint40 start = entry.start;
            TermsRecord storage t = access.roles[entry.role].terms[entry.version];
            (address currency, uint32 period) = (t.currency, t.duration);
            if (t.kind != Kind.Stream) break;

            uint256 flowed = StreamRules.flowedBetween(t.rate, period, start, clock, block.timestamp);
            Slots.write(head, uint128(held - flowed), end, uint40(block.timestamp), place, Status.Open, flags);
            Ledger.earn(accessId, currency, flowed);
            emit AccessEvents.ConnectionUpdated(accessId, account, Action.Settle, Status.Open, 0, flowed, 0, end);
        }
        return next;
    }

    function _isPlain(Status status, uint40 end, uint8 flags) private view returns (bool) {
        return status == Status.Open && block.timestamp < end && flags & (Links.HAS_EXTRA | Links.HAS_EARLIER) == 0;
    }
}
