// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Action} from "../../trust/TrustTypes.sol";
import {ConnectionId} from "../ConnectionId.sol";
import {AccessErrors} from "../interfaces/AccessErrors.sol";
import {AccessEvents} from "../interfaces/AccessEvents.sol";
import {HandOver, Sale} from "../SaleTypes.sol";
import {Admission} from "./Admission.sol";
import {Engine} from "./Engine.sol";
import {FeeMath} from "./FeeMath.sol";
import {Fees} from "./Fees.sol";
import {HandOverRounds} from "./HandOverRounds.sol";
import {Joining} from "./Joining.sol";
import {Link, Links} from "./Links.sol";
import {Access, Tally} from "./Store.sol";

/// @title Moves seats, with their share of the money, from one connection to a new one
/// @notice The access's count of seats does not change, and nothing is paid or returned.
library HandOvers {
    using Links for Link;

    function move(HandOver calldata offer, ConnectionId toId) internal {
        Link memory from = Links.load(offer.accessId, offer.connectionId);
        if (offer.quantity == 0) revert AccessErrors.NoQuantity();
        if (from.isLive() && !from.record().options.transferable)
            revert AccessErrors.NotTransferable(from.accessId, from.role);
        Access storage access = from.access();
        bool stands = from.isLive() && from.sale.serial == offer.serial && from.sale.quantity >= offer.quantity;
        if (!stands || !HandOverRounds.isCurrent(access, from.id, offer.nonce)) {
            revert AccessErrors.HandOverIsStale(from.accessId, from.id);
        }
        if (from.has(Links.HAS_EARLIER) && block.timestamp < from.state.start)
            revert AccessErrors.EarlierTermsRunning(from.state.start);

        Link memory to;
        to.name(from.accessId, toId);
        uint256 seatsHeld = Joining.clear(to, ConnectionId.wrap(0), from.role);
        HandOverRounds.noteArrival(access, toId, offer.serial);
        Fees.load(from);
        if (from.schedule != 0) from.flags |= Links.HAS_TALLY;
        to.flags = from.flags & (Links.CONDITIONAL | Links.FUNGIBLE | Links.HAS_SALE | Links.HAS_TALLY);
        (to.schedule, to.state.start, to.state.end) = (from.schedule, from.state.start, from.state.end);
        _split(from, to, offer.quantity);
        to.pointAt(from.role, from.version);
        from.applySale();

        emit AccessEvents.HandedOn(from.accessId, from.id, toId, offer.quantity);
        Engine.run(from, from.sale.quantity == 0 ? Action.Leave : Action.Settle, 0);
        Admission.checkAccountLimit(to, seatsHeld - (to.account == from.account ? offer.quantity : 0));
        Admission.letIn(to);
        Admission.qualify(to);
        Engine.arrive(to);
        Engine.joined(to, 0, 0);
    }

    /// @dev The receiver's shares round down, and the giver keeps the rest.
    function _split(Link memory from, Link memory to, uint16 quantity) private pure {
        (Sale memory s, Tally memory t, uint16 all) = (from.sale, from.tally, from.sale.quantity);
        s.quantity -= quantity;
        to.sale = Sale(0, s.duration, s.serial, s.firstSeat + s.quantity, quantity, s.escrowed, s.dated);
        (s.price, to.sale.price) = _share(s.price, quantity, all);
        (from.state.held, to.state.held) = _share(from.state.held, quantity, all);
        (t.paid, to.tally.paid) = _share(t.paid, quantity, all);
        (t.released, to.tally.released) = _share(t.released, quantity, all);

        // Held flat fees stay with the first seat, as in `Fees.load`.
        uint256 flat;
        for (uint256 i; s.escrowed && s.quantity != 0 && i < from.fees.length; ++i) {
            if (!from.fees[i].percent) flat += FeeMath.addedUp(from.fees[i], from.deal.terms.currency, 0, t.paid);
        }
        (, to.tally.added) = _share(t.added - uint128(flat), quantity, all);
        t.added -= to.tally.added;
    }

    function _share(uint128 amount, uint256 quantity, uint256 all) private pure returns (uint128 kept, uint128 given) {
        given = uint128((amount * quantity) / all);
        kept = amount - given;
    }
}
