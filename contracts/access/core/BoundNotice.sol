// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";

import {CurrencyText} from "../../common/CurrencyText.sol";
import {Json} from "../../common/Json.sol";
import {FOREVER} from "../../trust/TrustTypes.sol";
import {Binding} from "../AccessTypes.sol";
import {IConnectionViews} from "../interfaces/IConnectionViews.sol";
import {Access, Store} from "./Store.sol";

/// @title Tells a buyer that a wrapped NFT can't simply be taken out of its access
library BoundNotice {
    using Json for string;

    /// @dev Marketplaces read with a limit on gas. The notice says so when there are connections beyond these.
    uint256 private constant PLACES = 100;

    /// @notice The members of a JSON object: a name, a description and attributes.
    function describe(uint256 accessId) internal view returns (string memory json) {
        Access storage access = Store.access(accessId);
        Binding memory binding;
        try IConnectionViews(address(this)).getBinding(accessId, 0, PLACES) returns (Binding memory found) {
            binding = found;
        } catch {} // solhint-disable-line no-empty-blocks

        string memory text = string.concat(
            "This access holds NFT ",
            Strings.toString(access.tokenId),
            " of ",
            Strings.toChecksumHexString(access.collection),
            ", which is bound by its members' connections ",
            _span(binding.until),
            ". Freeing it now costs ",
            _costs(binding),
            " in refunds"
        );
        if (binding.fixedUntil != 0) text = string.concat(text, ", and is not possible ", _span(binding.fixedUntil));
        bool whole = binding.seats == access.connections && binding.unsettled == access.unsettled;
        text = string.concat(
            text,
            whole ? "." : ". Not every connection is counted here: it may be longer and cost more."
        );

        string memory traits = Json.item(
            "",
            _trait("Cost of freeing").text("value", string.concat(whole ? "" : "At least ", _costs(binding)))
        );
        string memory until = _trait("Bound until");
        traits = traits.item(
            binding.until == FOREVER
                ? until.text("value", "For ever")
                : until.text("display_type", "date").number("value", binding.until)
        );
        json = json.text("name", string.concat("Bound NFT in access #", Strings.toString(accessId)));
        return json.text("description", text).list("attributes", traits);
    }

    function _costs(Binding memory binding) private view returns (string memory text) {
        for (uint256 i; i < binding.costs.length; ++i) {
            if (binding.costs[i] == 0) continue;
            string memory amount = CurrencyText.describe(binding.currencies[i], binding.costs[i]);
            text = string.concat(text, bytes(text).length == 0 ? "" : " and ", amount);
        }
        if (bytes(text).length == 0) return "nothing";
    }

    function _span(uint256 end) private view returns (string memory) {
        if (end == FOREVER) return "for ever";
        uint256 left = Math.ceilDiv(Math.saturatingSub(end, block.timestamp), 1 days);
        return string.concat("for ", Strings.toString(left), left == 1 ? " more day" : " more days");
    }

    function _trait(string memory name) private pure returns (string memory) {
        return Json.text("", "trait_type", name);
    }
}
