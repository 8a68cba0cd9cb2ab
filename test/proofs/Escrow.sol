// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Escrow} from "contracts/access/core/Escrow.sol";
import {Link} from "contracts/access/core/Links.sol";
import {Options} from "contracts/access/SaleTypes.sol";
import {Action, BPS, Move, Outcome} from "contracts/trust/TrustTypes.sol";
import {Rounding} from "test/proofs/Rounding.sol";

abstract contract OfEscrow {
    Options internal options;

    /// @dev Whether the member gets `back` and the holder the rest of the price, in a sale with no additive fees.
    function _gives(Link memory link, Outcome memory out, uint256 back) internal pure returns (bool) {
        return out.toMember == back && out.toHolder + back == link.sale.price && out.toAgent == 0;
    }
}

/// @notice A cancelled event, a removed ticket, a removal before the start and leaving before a moved event each give the member all of the price and its additive fees, and the holder nothing.
/// @custom:skips _unusedUnitsDown percentDown
contract AllBack is OfEscrow {
    function check(Link memory link, Move memory move, bool cancelled, bool moved) external view {
        bool early = move.time < link.state.start;
        bool removed = move.action == Action.Remove && (early || link.sale.dated);
        require(cancelled || removed || (move.action == Action.Leave && early && moved));
        require(link.tally.paid == link.sale.price);
        uint256 paid = uint256(link.sale.price) + link.tally.added;
        Outcome memory out;
        out = Escrow.divide(link, move, options, cancelled, moved, out);
        assert(out.toMember == paid && out.toHolder == 0 && out.toAgent == 0);
    }
}

/// @notice Running to the end, or leaving after the start, gives the holder all of the price and the member nothing.
/// @custom:skips _unusedUnitsDown percentDown
contract NothingBack is OfEscrow {
    function check(Link memory link, Move memory move, bool moved) external view {
        require(move.action != Action.Remove && (move.action != Action.Leave || move.time >= link.state.start));
        require(link.tally.paid != 0);
        Outcome memory out;
        out = Escrow.divide(link, move, options, false, moved, out);
        assert(_gives(link, out, 0));
    }
}

/// @notice Under a policy of three steps, leaving before the start gives the member the share of the first whose notice they gave, rounded down, and the holder the rest.
/// @custom:length 3
/// @custom:skips _unusedUnitsDown
contract ByPolicy is OfEscrow {
    function check(Link memory link, Move memory move, uint256 back) external view {
        require(move.action == Action.Leave && move.time < link.state.start && link.tally.added == 0);
        uint256 notice = link.state.start - move.time;
        uint256 share =
            _meets(0, notice)
                ? _share(0)
                : _meets(1, notice)
                    ? _share(1)
                    : _meets(2, notice)
                        ? _share(2)
                        : 0;
        require(back <= link.sale.price && Rounding.isDown(back, link.sale.price * share, BPS));
        Outcome memory out;
        out = Escrow.divide(link, move, options, false, false, out);
        assert(_gives(link, out, back));
    }

    function _meets(uint256 step, uint256 notice) internal view returns (bool) {
        return notice >= options.refunds[step].notice;
    }

    function _share(uint256 step) internal view returns (uint256) {
        return options.refunds[step].share;
    }
}

/// @notice A removal during a stay of 7 nights gives the guest the price of those that have not ended, rounded down, and the host the rest.
/// @custom:skips percentDown
contract UnusedNights is OfEscrow {
    function check(Link memory link, Move memory move, uint256 unused, uint256 back) external view {
        (uint256 start, uint256 end) = (link.state.start, link.state.end);
        require(move.action == Action.Remove && !link.sale.dated && link.tally.added == 0);
        require(options.stay.unit == 1 days && start <= move.time && move.time < end);
        require(Rounding.isUp(7, end - start, 1 days) && unused <= 7 && Rounding.isUp(unused, end - move.time, 1 days));
        require(back <= link.sale.price && Rounding.isDown(back, link.sale.price * unused, 7));
        Outcome memory out;
        out = Escrow.divide(link, move, options, false, false, out);
        assert(_gives(link, out, back));
    }
}
