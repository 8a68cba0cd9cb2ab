// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Status} from "../AccessTypes.sol";
import {ConnectionId, ConnectionIds} from "../ConnectionId.sol";
import {MAX_CONNECTIONS} from "../SaleTypes.sol";
import {Link, Links} from "./Links.sol";
import {Proofs, Subject} from "./Proofs.sol";
import {Access, Entry, Head, Role, Store} from "./Store.sol";

/// @title Who may come in now
library Door {
    using Links for Link;

    /// @return found Whether any of the account's connections lets it in.
    /// @return id The first that does.
    function find(uint256 accessId, address account) internal view returns (bool found, ConnectionId id) {
        Access storage access = Store.access(accessId);
        for (uint256 number; number < MAX_CONNECTIONS; ++number) {
            id = ConnectionIds.idOf(account, number);
            Head storage head = access.heads[id];
            if (head.status == Status.None) break;
            if (head.status != Status.Open) continue;
            bool plain = head.flags & Links.CONDITIONAL == 0;
            if (plain ? block.timestamp < head.end : _mayRun(access, head) && admits(Links.load(accessId, id)))
                return (true, id);
        }
        return (false, ConnectionId.wrap(0));
    }

    /// @dev Until terms that follow on from a renewal start, the earlier ones let the member in.
    function admits(Link memory link) internal view returns (bool ok) {
        if (!link.isLive() || (block.timestamp < link.state.start && !link.has(Links.HAS_EARLIER))) return false;
        if (!link.deal.hasProofs || !link.record().continuous) return true;
        (ok, ) = Proofs.check(link.record(), Subject(link.accessId, link.account, link.role, 0, 0), true, link.proven);
    }

    /// @dev False only if `admits` is. It reads at most two more slots, so that all of an account's bookings for other
    /// times can be passed over within the gas that a proof gets.
    function _mayRun(Access storage access, Head storage head) private view returns (bool) {
        Entry storage entry = access.roster[head.place];
        bool begun = block.timestamp >= entry.start || head.flags & Links.HAS_EARLIER != 0;
        if (begun && block.timestamp < head.end) return true;
        Role storage role = access.roles[entry.role];
        return block.timestamp >= role.movedStart && block.timestamp < role.movedEnd;
    }
}
